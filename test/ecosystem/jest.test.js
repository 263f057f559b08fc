import { describe, expect, test } from 'vitest'
import { writeFiles } from '../support/paths.js'
import { useApp } from './support/app.js'
import { testJest } from './support/jest.js'

describe.each(['jest-29', 'jest-30'])('%s', (name) => {
  const app = useApp(name, 'shared', 'on-vue-3', 'jest')
  testJest(app)

  test('with the Babel plugin alone, names the set-up that is missing', async () => {
    app.edit('jest.config.js', 'unplugin-vuex-asr/jest', '@vue/vue3-jest')
    app.edit('babel.config.js', 'presets:', `plugins: ['module:unplugin-vuex-asr/babel'], presets:`)
    expect(await app.script('test', '--no-cache').catch(String)).toMatch(
      /App\.vue:23:17: This binder reaches Vue uncompiled.*unplugin-vuex-asr\/jest/,
    )
  })

  test("with the Babel plugin, notices an edit of the store in spite of babel-jest's cache", async () => {
    app.edit('jest.config.js', /(?<=js\$': ')[^']+/, 'babel-jest')
    const plugins = `plugins: [[require('unplugin-vuex-asr/babel'), { check: 'error' }]]`
    app.edit('babel.config.js', 'presets:', `${plugins}, presets:`)
    writeFiles(app.root, {
      'src/sized.js': `export default { vuex: { state: ['User/name'] } }`,
      'src/sized.test.js': `import sized from './sized.js'\ntest('loads', () => expect(sized).toBeDefined())`,
    })
    expect(await app.script('test', 'sized')).toMatch(/Tests: +1 passed/)
    app.edit('src/user.js', 'name:', 'nickname:')
    expect(await app.script('test', 'sized').catch(String)).toContain('no state "User/name"')
  })
})
