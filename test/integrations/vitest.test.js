// Vitest keeps modules between runs, in watch mode and on disk.
import { spawn, spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { makeProject, ROOT, writeFiles } from '../support/paths.js'
import { ALIASES } from '../support/toolchains.js'

const VITEST = join(ROOT, 'node_modules/vitest/vitest.mjs')
const env = { PATH: process.env.PATH, NO_COLOR: '1' }
const WITHOUT_PROP = { 'Field.vue': '<template><b>{{ name }}</b></template>' }

const appWith = (settings) =>
  makeProject({
    'vitest.config.js': `import vue from '@vitejs/plugin-vue'
      import vuexAsr from ${JSON.stringify(join(ROOT, 'dist/vite.js'))}
      export default { plugins: [vue(), vuexAsr()], resolve: { alias: ${JSON.stringify(ALIASES[3])} }, test: ${JSON.stringify(settings)} }`,
    'store.js': `import { createStore } from 'vuex'\nexport default createStore({ state: { name: 'Ann' } })`,
    'Field.vue': `<script>export default { props: ['name'] }</script><template><i>{{ name }}</i></template>`,
    'App.vue': `<script setup>import Field from './Field.vue'</script><template><Field asr-bind-state="name" /></template>`,
    'app.test.js': `import { test } from 'vitest'
      import { createSSRApp } from 'vue'
      import { renderToString } from 'vue/server-renderer'
      import App from './App.vue'
      import store from './store.js'
      test('renders', async () => console.log(await renderToString(createSSRApp(App).use(store))))`,
  })

test('in watch mode, a parent follows its child', async ({ onTestFinished }) => {
  const root = appWith({})
  const child = spawn(process.execPath, [VITEST, '--watch'], { cwd: root, env })
  onTestFinished(() => void child.kill())
  let output = ''
  child.stdout.on('data', (text) => (output += text))
  await expect.poll(() => output).toMatch(/<i>Ann<\/i>[^]*Waiting/)
  writeFiles(root, WITHOUT_PROP)
  await expect.poll(() => output).toContain('<b>Ann</b>')
})

test('with its cache on disk, a parent follows its child', () => {
  const root = appWith({ experimental: { fsModuleCache: true, fsModuleCachePath: '.cache' } })
  const run = () => String(spawnSync(process.execPath, [VITEST, 'run'], { cwd: root, env }).stdout)
  expect(run()).toContain('<i>Ann</i>')
  writeFiles(root, WITHOUT_PROP)
  expect(run()).toContain('<b>Ann</b>')
})
