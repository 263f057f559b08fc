// A parent's output rests on its child's props and on which stores there are, so each watcher and
// cache has to know of that.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { describe, expect, test } from 'vitest'
import loaderConfig from '../support/loader-config.cjs'
import { makeProject, ROOT, writeFiles } from '../support/paths.js'
import { ALIASES, runCompiler, viteBuild, viteServe } from '../support/toolchains.js'

const childWith = (prop) =>
  `<script>export default { props: ['${prop}'] }</script><template>{{ msg }}</template>`

const CART = `import { defineStore } from 'pinia'
  export const useCart = defineStore('cart', { state: () => ({ a: 1 }) })`

function makeApp() {
  const root = makeProject({
    'main.js': `import App from './App.vue'\nconsole.log(App)`,
    'App.vue': `<script setup>import { Child } from './ui.js'</script><template><Child asr-bind-state="cart/a AS msg" /></template>`,
    'ui.js': `export { default as Child } from './Child.vue'`,
    'Child.vue': childWith('other'),
    'stores/index.js': '',
  })
  return {
    root,
    outDir: join(root, 'out'),
    declareProp: () => writeFiles(root, { 'Child.vue': childWith('msg') }),
    isFed: () => readFileSync(join(root, 'out/main.js'), 'utf8').includes('msg$1'),
    addStore: () => writeFiles(root, { 'stores/cart.js': CART }),
    isOnPinia: () => readFileSync(join(root, 'out/main.js'), 'utf8').includes('useCart'),
  }
}

const options = { check: false }

describe.each(['webpack', 'rspack'])('%s', (tool) => {
  const configFor = ({ root, outDir }) =>
    loaderConfig({
      tool,
      options,
      outDir,
      home: ROOT,
      context: root,
      entry: './main.js',
      mode: 'development',
      alias: ALIASES[3],
    })

  test('in watch mode', async ({ onTestFinished }) => {
    const app = makeApp()
    const { bundler, config } = configFor(app)
    const watching = bundler(config).watch({}, () => {})
    onTestFinished(() => new Promise((resolve) => watching.close(resolve)))
    await expect.poll(app.isFed).toBe(false)
    app.declareProp()
    await expect.poll(app.isFed).toBe(true)
    app.addStore()
    await expect.poll(app.isOnPinia).toBe(true)
  })

  test('with a persistent cache', async () => {
    const app = makeApp()
    const directory = join(app.root, 'cache')
    const cache =
      tool === 'webpack'
        ? { type: 'filesystem', cacheDirectory: directory }
        : { type: 'persistent', storage: { type: 'filesystem', directory } }
    async function build() {
      const { bundler, config } = configFor(app)
      expect(await runCompiler(bundler, { ...config, cache })).toEqual({ errors: [], warnings: [] })
      return app.isFed()
    }
    expect([await build(), await build()]).toEqual([false, false])
    app.declareProp()
    expect(await build()).toBe(true)
    app.addStore()
    await build()
    expect(app.isOnPinia()).toBe(true)
  })
})

describe.each(['rollup', 'rolldown'])('%s', async (tool) => {
  const { default: vuexAsr } = await import(/* @vite-ignore */ `unplugin-vuex-asr/${tool}`)
  const { watch, [tool]: bundle } = await import(tool)
  const configFor = ({ root, outDir }) => ({
    input: join(root, 'main.js'),
    external: [/^(vuex?|pinia)$/, /^unplugin-vuex-asr/],
    plugins: [vue({ isProduction: true }), vuexAsr({ ...options, root })],
    output: { dir: outDir },
  })

  test('in watch mode', async ({ onTestFinished }) => {
    const app = makeApp()
    const watcher = watch(configFor(app))
    onTestFinished(() => watcher.close())
    await expect.poll(app.isFed).toBe(false)
    // Until the watcher has started.
    await expect.poll(() => app.isFed() || app.declareProp(), { interval: 500 }).toBe(true)
    app.addStore()
    await expect.poll(app.isOnPinia).toBe(true)
  })

  test.runIf(tool === 'rollup')('with the cache of an earlier build', async () => {
    const app = makeApp()
    let { cache } = await bundle(configFor(app))
    for (const [edit, shows] of [
      [app.declareProp, app.isFed],
      [app.addStore, app.isOnPinia],
    ]) {
      edit()
      const built = await bundle({ ...configFor(app), cache })
      await built.write({ dir: app.outDir })
      expect(shows()).toBe(true)
      cache = built.cache
    }
  })
})

describe('Vite', () => {
  test('in watch mode', async ({ onTestFinished }) => {
    const app = makeApp()
    const lib = { entry: 'main.js', formats: ['es'], fileName: 'main' }
    const build = { lib, outDir: app.outDir, minify: false, watch: {} }
    const watcher = await viteBuild({ root: app.root, options, build })
    onTestFinished(() => watcher.close())
    await expect.poll(app.isFed).toBe(false)
    await expect.poll(() => app.isFed() || app.declareProp(), { interval: 500 }).toBe(true)
    app.addStore()
    await expect.poll(app.isOnPinia).toBe(true)
  })

  test("for a server's modules, as Vitest and server rendering load them", async ({
    onTestFinished,
  }) => {
    const app = makeApp()
    const server = await viteServe({ root: app.root, options })
    onTestFinished(() => server.close())
    const isFed = async () =>
      (await server.transformRequest('/App.vue', { ssr: true })).code.includes('msg$1')
    expect(await isFed()).toBe(false)
    await expect
      .poll(async () => (await isFed()) || app.declareProp(), { interval: 500 })
      .toBe(true)
  })
})
