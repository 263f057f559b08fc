// Where an import leads: for the command by the project's configs, and in a bundler by its resolver.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import vue from '@vitejs/plugin-vue'
import { check, migrate } from 'unplugin-vuex-asr/api'
import vuexAsr from 'unplugin-vuex-asr/vite'
import { build } from 'vite'
import { describe, expect, test } from 'vitest'
import { makeProject } from '../../support/paths.js'
import { ALIASES } from '../../support/toolchains.js'

const STORE = `import { createStore } from 'vuex'\nexport default createStore({ state: { name: 'Ann' } })`

describe('the command', () => {
  const appWith = (request, files) =>
    makeProject({
      'package.json': '{ "dependencies": { "vuex": "4", "store2": "2" } }',
      'src/store/index.js': STORE,
      'src/api.js': `import store from '${request}'\nexport const name = () => store.state.nmae`,
      ...files,
    })
  const webpack = (resolve) => ({ 'webpack.config.js': `module.exports = { resolve: ${resolve} }` })

  test.for(
    Object.entries({
      'resolve.modules': ['store', webpack(`{ modules: [__dirname + '/src', 'node_modules'] }`)],
      'process.cwd()': [
        'data',
        webpack(`{ alias: { data: require('path').resolve(process.cwd(), 'src/store') } }`),
      ],
      'a wildcard alias': ['@app/store', webpack(`{ alias: { '@app/*': __dirname + '/src/*' } }`)],
      'an alias with several folders': [
        'app/store',
        webpack(`{ alias: { app: [__dirname + '/theme', __dirname + '/src'] } }`),
      ],
      chainWebpack: [
        '@data',
        {
          'vue.config.js': `module.exports = { chainWebpack(config) { config.resolve.alias.set('@data', __dirname + '/src/store') } }`,
        },
      ],
      'the nearest tsconfig': [
        '#data',
        {
          'src/tsconfig.json': '{ "compilerOptions": { "paths": { "#data": ["./store"] } } }',
          'tsconfig.json': '{ "compilerOptions": { "paths": { "#data": ["./other.js"] } } }',
          'other.js': 'export default { state: { nmae: 1 } }',
        },
      ],
    }),
  )('follows %s', ([, [request, files]]) => {
    expect(check(appWith(request, files))).toMatchObject({
      unchecked: 0,
      diagnostics: [{ line: 2, code: 'unknown-name' }],
    })
  })

  test('lists an unresolved import that may be the store, and migrate keeps the bridge for it', () => {
    const root = appWith('data/store')
    expect(check(root).uncheckedUses).toMatchObject([
      { line: 1, class: 'escape', reason: expect.stringContaining('data/store') },
    ])
    expect(migrate(root).left).toContainEqual(
      expect.objectContaining({ line: 1, code: 'unresolved-import' }),
    )
  })

  test('takes a package that is declared for no store', () => {
    expect(check(appWith('store2'))).toMatchObject({ unchecked: 0, diagnostics: [] })
  })
})

describe("a bundler's resolver chooses the child", () => {
  // Our own resolver finds the one with the prop, and the other has to get a member.
  const appWith = (request, files) =>
    makeProject({
      'store.js': STORE,
      'Field.vue': `<script>export default { props: ['name'] }</script><template><i>{{ name }}</i></template>`,
      'Field.other.vue': '<template><b>{{ name }}</b></template>',
      'App.vue': `<script setup>import Field from '${request}'</script><template><Field asr-bind-state="name" /></template>`,
      'main.js': `import { createSSRApp } from 'vue'
        import { renderToString } from 'vue/server-renderer'
        import App from './App.vue'
        import store from './store.js'
        export const render = () => renderToString(createSSRApp(App).use(store))`,
      ...files,
    })

  async function pageOf(root, { plugins = [vuexAsr()], resolve } = {}) {
    await build({
      root,
      configFile: false,
      logLevel: 'silent',
      plugins: [vue(), ...plugins],
      resolve: { alias: ALIASES[3], ...resolve },
      build: { ssr: 'main.js' },
    })
    return (await import(pathToFileURL(join(root, 'dist/main.js')).href)).render()
  }

  test('by its extensions', async () => {
    const resolve = { extensions: ['.other.vue', '.vue', '.js'] }
    expect(await pageOf(appWith('./Field'), { resolve })).toBe('<b>Ann</b>')
  })

  test('by its conditions', async () => {
    const imports = { '#field': { browser: './Field.vue', node: './Field.other.vue' } }
    const root = appWith('#field', { 'package.json': JSON.stringify({ type: 'module', imports }) })
    expect(await pageOf(root)).toBe('<b>Ann</b>')
  })

  test('by a plugin, for each of two builds that share ours', async () => {
    const [themed, plain] = [appWith('./Field.vue'), appWith('./Field.vue')]
    const resolveId = (id) => (id === './Field.vue' ? join(themed, 'Field.other.vue') : undefined)
    const shared = vuexAsr()
    const pages = await Promise.all([
      pageOf(themed, { plugins: [shared, { name: 'theme', enforce: 'pre', resolveId }] }),
      pageOf(plain, { plugins: [shared] }),
    ])
    expect(pages).toEqual(['<b>Ann</b>', '<i>Ann</i>'])
  })
})

test.for([`packages:\n  - 'libs/*' # ours\n`, `packages: ['libs/*']`, `packages:\r\n- libs/*\r\n`])(
  "a package of pnpm's workspace is found with nothing installed, by %j",
  (yaml) => {
    const root = makeProject({
      'pnpm-workspace.yaml': yaml,
      'libs/store/package.json': '{ "name": "@shop/store", "main": "index.js" }',
      'libs/store/index.js': STORE,
      'api.js': `import store from '@shop/store'\nexport const name = () => store.state.nmae`,
    })
    expect(check(root).diagnostics).toMatchObject([{ message: expect.stringContaining('"name"') }])
  },
)
