import { describe, expect, test } from 'vitest'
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
})
