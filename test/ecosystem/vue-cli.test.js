import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { useApp } from './support/app.js'
import { declareProp, testJest } from './support/jest.js'
import { expectToWork, lineOf, textsOf } from './support/page.js'

describe.each([
  ['Vue CLI 4 on Vue 2.6', 'vue-cli-4', 2],
  ['Vue CLI 5 on Vue 2.7', 'vue-cli-2', 2],
  ['Vue CLI 5 on Vue 3', 'vue-cli-3', 3],
])('%s', (_, name, version) => {
  const app = useApp(name, 'shared', `on-vue-${version}`, 'jest', 'vue-cli')

  test('builds, in parallel, with maps into the source', async () => {
    expect(await app.script('build')).not.toMatch(/App\.vue|vuex-asr/)
    await expectToWork(await app.openFolder('dist'))
    expect(lineOf(join(app.root, 'dist'), 'thrown on line 15')).toBe(15)
  })

  test('serves, and keeps state over hot updates as for an unbound file', async () => {
    app.edit('src/App.vue', '</template>', '</template>\n<style>main { color: red }</style>')
    // The default maps hold the whole file, so with them any edit mounts any component anew.
    app.edit('vue.config.js', 'plugins:', 'devtool: false, plugins:')
    const page = await app.open('serve')
    // webpack builds once more for files that were written just before it started.
    await page.waitForTimeout(3000)
    await expectToWork(page)
    const color = () => page.$eval('main', (main) => getComputedStyle(main).color)
    await page.$eval('main input', (input) => (window.input = input))

    app.edit('src/App.vue', 'color: red', 'color: blue')
    await expect.poll(color).toBe('rgb(0, 0, 255)')
    app.edit('src/App.vue', '{{ size }} ', '{{ size }}: ')
    await expect.poll(() => textsOf(page)).toEqual(['Hello, Grace', '5: 1'])
    expect(await page.evaluate(() => window.input.isConnected)).toBe(true)

    app.edit('src/App.vue', 'state="User/name AS text" ', 'getters="User/size AS text" ')
    await expect.poll(async () => (await textsOf(page))[0]).toBe('Hello, 5')
    expect([await page.evaluate(() => !!window.input), page.problems]).toEqual([true, []])
  })

  // vue-jest 3 maps no indented line of any component.
  testJest(app, { losesLines: name === 'vue-cli-4' })

  test("builds again from its caches after an edit of the child's props", async () => {
    declareProp(app)
    await app.script('build')
    await expectToWork(await app.openFolder('dist'))
  })
})
