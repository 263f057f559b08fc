// Toolchains that need only their line of set-up.
import { describe, expect, test } from 'vitest'
import { useApp } from './support/app.js'
import { declareProp } from './support/jest.js'
import { expectToWork, textsOf } from './support/page.js'
import { run, TARBALL } from './support/shell.js'

const ON_VITE = ['shared', 'vite', 'on-vue-3']

function testBuildAndServer(app, folder = 'dist') {
  test('builds', async () => {
    expect(await app.script('build')).not.toMatch(/vuex-asr\]/)
    await expectToWork(await app.openFolder(folder))
  })

  test('serves, with hot updates of a bound child and of a binder', async () => {
    const page = await app.open('dev')
    await expectToWork(page)
    await page.evaluate(() => (window.wasNotReloaded = true))
    app.edit('src/components/NameText.vue', 'Hello', 'Hi')
    await expect.poll(() => textsOf(page)).toEqual(['Hi, Grace', '5 1'])
    app.edit('src/App.vue', 'state="User/name AS text" ', 'getters="User/size AS text" ')
    await expect.poll(async () => (await textsOf(page))[0]).toBe('Hi, 5')
    expect([await page.evaluate(() => window.wasNotReloaded), page.problems]).toEqual([true, []])

    app.edit('src/components/NameText.vue', '</p>', '!</p>')
    declareProp(app)
    await expect.poll(async () => (await textsOf(page))[0]).toMatch(/^Hi, [35]!$/)
    expect(page.problems).toEqual([])
  })
}

describe('Vite 4 on Vue 3.3', () => {
  const app = useApp('vue-3.3', ...ON_VITE)
  testBuildAndServer(app)

  test('renders on a server', async () => {
    expect(await app.script('ssr')).toMatch(/Hello, One.*>3 0<.*\n.*Hello, Other.*>5 0</)
  })
})

describe.each(['vite', 'webpack'])("Quasar's CLI with %s", (bundler) => {
  const app = useApp(`quasar-cli-${bundler}`, 'shared', 'quasar-cli')
  testBuildAndServer(app, 'dist/spa')

  // The CLI with webpack holds TypeScript at 4.9, which the newest Pinia refuses as a peer.
  test('takes the package when all else is installed already', async () => {
    const npm = (...args) => run(app.root, 'npm', ...args, '--prefer-offline', '--no-audit')
    await npm('uninstall', 'unplugin-vuex-asr')
    expect(await npm('install', '--save-dev', TARBALL)).toMatch(/^added \d+ packages/m)
  })
})

describe('@vue/compat', () => testBuildAndServer(useApp('compat', ...ON_VITE)))

describe('Rsbuild', () => testBuildAndServer(useApp('rsbuild', 'shared', 'on-vue-3')))

describe('Storybook', () => {
  const app = useApp('storybook', 'shared', 'on-vue-3')

  test('gives each story a store of its own', async () => {
    await app.script('build')
    const page = await app.openFolder('dist')
    await page.goto(`${page.url().split('?')[0]}iframe.html?id=app--initial`)
    page.problems.length = 0
    await expectToWork(page)
    const show = (storyId) =>
      page.evaluate(
        (storyId) => window.__STORYBOOK_ADDONS_CHANNEL__.emit('setCurrentStory', { storyId }),
        storyId,
      )
    await show('app--named')
    await expect.poll(() => textsOf(page)).toEqual(['Hello, Eve', '3 0'])
    await show('app--initial')
    await expectToWork(page)
  })
})
