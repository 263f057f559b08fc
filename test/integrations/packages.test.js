// Where a bundler treats packages otherwise than an app's files.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Window } from 'happy-dom'
import { expect, test } from 'vitest'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { createStore } from 'vuex'
import loaderConfig from '../support/loader-config.cjs'
import { makeProject, ROOT } from '../support/paths.js'
import { ALIASES, runCompiler, viteBuild, viteServe } from '../support/toolchains.js'

test("a library's bundle asks nothing of `process`, as its twin's doesn't", async () => {
  const root = makeProject({
    'main.js': `export { default as App } from './App.vue'`,
    'App.vue': '<template><a-b asr-bind-state="name IS v-model" /></template>',
  })
  const lib = { entry: 'main.js', formats: ['iife'], name: 'library' }
  const rollupOptions = { external: ['vue', 'vuex'], output: { globals: (name) => name } }
  const options = { check: false }
  const [{ output }] = await viteBuild({
    root,
    options,
    build: { write: false, lib, rollupOptions },
  })
  expect(output[0].code).not.toContain('process.env')

  const window = Object.assign(new Window(), {
    vue: await import('vue'),
    vuex: await import('vuex'),
  })
  expect(window.eval(`${output[0].code};library.App`)).toHaveProperty('render')
})

test('an included package is compiled when a dev server bundles it ahead', async ({
  onTestFinished,
}) => {
  const root = makeProject({
    'main.js': `import widget from 'widget'\nconsole.log(widget)`,
    'node_modules/widget/package.json':
      '{ "name": "widget", "type": "module", "main": "index.js" }',
    'node_modules/widget/index.js': `export default { vuex: { state: ['nickname'] } }`,
  })
  const options = { check: false, include: [/main/, /node_modules\/widget/] }
  const server = await viteServe({ root, options, optimizeDeps: { include: ['widget'] } })
  onTestFinished(() => server.close())
  const [url] = /\/\.vite\/deps\/widget[^"']*/.exec(
    (await server.transformRequest('/main.js')).code,
  )
  const { code } = await server.transformRequest(url)
  const { default: widget } = await import(`data:text/javascript,${encodeURIComponent(code)}`)
  const app = createSSRApp({ ...widget, render: (self) => self.nickname })
  expect(await renderToString(app.use(createStore({ state: { nickname: 'Ann' } })))).toBe('Ann')
})

test("with webpack, a linked package's binders take the app's copy of Vue", async () => {
  const root = makeProject({
    'app/package.json': '{}',
    'app/main.js': `import Bound from '../lib/Bound.vue'\nconsole.log(Bound)`,
    'lib/Bound.vue': `<script setup>void 0</script><template><input asr-bind-state="name IS v-model" /></template>`,
    'lib/node_modules/vue/package.json': '{ "version": "3.0.0" }',
    'lib/node_modules/vue/index.js': `console.log('the other copy')`,
  })
  const { bundler, config } = loaderConfig({
    tool: 'webpack',
    home: ROOT,
    context: join(root, 'app'),
    entry: './main.js',
    outDir: join(root, 'out'),
    mode: 'development',
    alias: Object.fromEntries(Object.entries(ALIASES[3]).filter(([name]) => name !== 'vue')),
    options: { check: false },
  })
  expect(await runCompiler(bundler, config)).toEqual({ errors: [], warnings: [] })
  expect(readFileSync(join(root, 'out/main.js'), 'utf8')).not.toContain('the other copy')
})
