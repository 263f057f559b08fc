// A parent's output rests on its child's props and on which stores there are, and a child's on its
// parents' binders. Each watcher and cache has to know of that.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { describe, expect, test } from 'vitest'
import loaderConfig from '../support/loader-config.cjs'
import { makeProject, ROOT, writeFiles } from '../support/paths.js'
import { ALIASES, runCompiler, viteBuild, viteServe } from '../support/toolchains.js'

const childWith = (options) =>
  `<script>export default { ${options} }</script><template>{{ msg }} {{ later }}</template>`
const appWith = (more) =>
  `<script setup>import { Child } from './ui.js'</script><template><Child asr-bind-state="cart/a AS msg${more}" /></template>`

const CART = `import { defineStore } from 'pinia'
  export const useCart = defineStore('cart', { state: () => ({ a: 1 }) })`

function makeApp() {
  const root = makeProject({
    'main.js': `import App from './App.vue'\nconsole.log(App)`,
    'App.vue': appWith(''),
    'ui.js': `export { default as Child } from './Child.vue'`,
    'Child.vue': childWith('data: () => ({ msg: 1 })'),
    'stores/index.js': '',
  })
  const output = () => readFileSync(join(root, 'out/main.js'), 'utf8')
  return {
    root,
    outDir: join(root, 'out'),
    declareProp: () => writeFiles(root, { 'Child.vue': childWith(`props: ['msg']`) }),
    isFed: () => !output().includes('bindChild$'),
    bindAnother: () => writeFiles(root, { 'App.vue': appWith(', cart/a AS later') }),
    /** Whether the parent passes that name, and whether the child declares it. */
    sides: () => [/\blater: /.test(output()), /['"]msg['"], ['"]later['"]/.test(output())],
    addStore: () => writeFiles(root, { 'stores/cart.js': CART }),
    isOnPinia: () => output().includes('useCart'),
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
    const builds = []
    const watching = bundler(config).watch({}, () => builds.push(String(app.sides())))
    onTestFinished(() => new Promise((resolve) => watching.close(resolve)))
    await expect.poll(app.isFed).toBe(false)
    app.declareProp()
    await expect.poll(app.isFed).toBe(true)
    app.bindAnother()
    await expect.poll(app.sides).toEqual([true, true])
    // The child changes in the same build as its parent.
    expect(builds).not.toContain('true,false')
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
    app.bindAnother()
    await build()
    expect(app.sides()).toEqual([true, true])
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
    app.bindAnother()
    await expect.poll(app.sides).toEqual([true, true])
    app.addStore()
    await expect.poll(app.isOnPinia).toBe(true)
  })

  test.runIf(tool === 'rollup')('with the cache of an earlier build', async () => {
    const app = makeApp()
    let { cache } = await bundle(configFor(app))
    for (const [edit, shows] of [
      [app.declareProp, app.isFed],
      [app.bindAnother, () => app.sides().every(Boolean)],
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
    app.bindAnother()
    await expect.poll(app.sides).toEqual([true, true])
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
      !(await server.transformRequest('/App.vue', { ssr: true })).code.includes('bindChild$')
    expect(await isFed()).toBe(false)
    await expect
      .poll(async () => (await isFed()) || app.declareProp(), { interval: 500 })
      .toBe(true)
  })
})
