// Each form of binder that vuex-asr's documentation shows, on children that declare nothing.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { check } from 'unplugin-vuex-asr/api'
import { expect, test } from 'vitest'
import { describeInBrowser, openFolder } from '../support/e2e.js'
import loaderConfig from '../support/loader-config.cjs'
import { makeProject, ROOT } from '../support/paths.js'
import { ALIASES, HOMES, runCompiler, viteBuild } from '../support/toolchains.js'

const MAINS = {
  3: `import { createApp } from 'vue'\ncreateApp(App).use(createStore()).mount('#app')`,
  2: `import Vue from 'vue'\nimport Vuex from 'vuex'\nVue.use(Vuex)
    new Vue({ store: createStore(), render: (h) => h(App) }).$mount('#app')`,
}

const FILES = {
  'store.js': `import Vuex from 'vuex'
    const writing = (key, name) => ({
      mutations: { ['set' + name]: (state, text) => (state[key] = text) },
      actions: { ['set' + name + 'Async']: ({ commit }, { target }) => setTimeout(() => commit('set' + name, target.value)) },
    })
    const [first, second] = [writing('message', 'Message'), writing('anotherMessage', 'AnotherMessage')]
    export const createStore = () => new Vuex.Store({
      strict: true,
      state: { message: 'one', anotherMessage: 'two' },
      mutations: { ...first.mutations, ...second.mutations },
      actions: { ...first.actions, ...second.actions },
      modules: {
        User: { namespaced: true, state: { message: 'user' }, modules: { Settings: { namespaced: true, state: { message: 'deep' } } } },
        GENERAL: { namespaced: true, state: { anotherMessage: 'general' }, ...second },
      },
    })`,
  'ShownText.vue': '<template><p>{{ message }}</p></template>',
  'TextInput.vue': '<template><input class="model" v-model="message"></template>',
  'KeyedInput.vue':
    '<template><div><p>{{ message }}</p><input class="keyed" v-bind:value="message" @keyup="setMessage"></div></template>',
  'App.vue': `<template><div>
      <shown-text asr-bind-state="message"/>
      <shown-text asr-bind-state="anotherMessage AS message"/>
      <shown-text asr-bind-state="User/message"/>
      <shown-text asr-bind-state="User/Settings/message"/>
      <text-input asr-bind-state="message IS v-model"/>
      <text-input asr-bind-state="anotherMessage AS message IS v-model"/>
      <text-input asr-bind-state="User/message IS v-model"/>
      <text-input asr-bind-state="User/Settings/message IS v-model"/>
      <keyed-input asr-bind-state="message" asr-bind-action="setMessageAsync AS setMessage" />
      <keyed-input asr-bind-state="anotherMessage AS message" asr-bind-actions="setAnotherMessageAsync AS setMessage" />
      <keyed-input asr-bind-state="GENERAL/anotherMessage AS message" asr-bind-actions="GENERAL/setAnotherMessageAsync AS setMessage" />
    </div></template>
    <script>
    import KeyedInput from './KeyedInput'
    import ShownText from './ShownText'
    import TextInput from './TextInput'
    export default { components: { KeyedInput, ShownText, TextInput } }
    </script>`,
  'out/index.html':
    '<link rel="icon" href="data:,"><div id="app"></div><script src="main.js"></script>',
}

const options = { runtime: false, check: 'error' }

const BUILDS = {
  Vite: (root, version, flags) =>
    viteBuild({
      root,
      version,
      options: { ...options, version },
      define: { 'process.env.NODE_ENV': '"production"', ...flags },
      build: {
        outDir: 'out',
        emptyOutDir: false,
        lib: { entry: 'main.js', formats: ['iife'], name: 'app', fileName: () => 'main.js' },
      },
    }),
  async webpack(root, version) {
    const { bundler, config } = loaderConfig({
      tool: 'webpack',
      home: HOMES[version],
      context: root,
      entry: './main.js',
      outDir: join(root, 'out'),
      mode: 'development',
      alias: ALIASES[version],
      options: { ...options, version },
    })
    config.resolve.extensions = ['.js', '.vue']
    expect(await runCompiler(bundler, config)).toEqual({ errors: [], warnings: [] })
  },
}

async function expectToWork(tool, version, { files, flags } = {}) {
  const main = `import App from './App.vue'\nimport { createStore } from './store.js'\n${MAINS[version]}`
  const root = makeProject(
    { ...FILES, ...files, 'package.json': '{}', 'main.js': main },
    HOMES[version],
  )
  await BUILDS[tool](root, version, flags)
  const page = await openFolder(join(root, 'out'))
  const texts = () => page.locator('p').allInnerTexts()
  await expect.poll(texts).toEqual(['one', 'two', 'user', 'deep', 'one', 'two', 'general'])

  for (const [at, field] of (await page.locator('.model').all()).entries())
    await field.fill(`m${at}`)
  await expect.poll(texts).toEqual(['m0', 'm1', 'm2', 'm3', 'm0', 'm1', 'general'])
  for (const [at, field] of (await page.locator('.keyed').all()).entries()) {
    await field.fill(`k${at}`)
    await field.press('End')
    await expect.poll(async () => (await texts())[4 + at]).toBe(`k${at}`)
  }
  expect(await texts()).toEqual(['k0', 'k1', 'm2', 'm3', 'k0', 'k1', 'k2'])
  expect(page.problems).toEqual([])
}

describeInBrowser("the examples of vuex-asr's documentation, with runtime: false", () => {
  test.for([
    ['Vite', 3],
    ['Vite', 2],
    ['webpack', 3],
    ['webpack', 2],
  ])('run through %s on Vue %i', ([tool, version]) => expectToWork(tool, version))

  test('run without the Options API', () => {
    const app = FILES['App.vue']
      .replace('<script>', '<script setup>')
      .replace(/export default.*/, '')
    return expectToWork('Vite', 3, {
      files: { 'App.vue': app },
      flags: { __VUE_OPTIONS_API__: false },
    })
  })
})

const PRESETS = join(ROOT, 'playground/presets')
const filesOf = (preset) =>
  Object.fromEntries(
    readdirSync(join(PRESETS, preset)).map((name) => [
      name,
      readFileSync(join(PRESETS, preset, name), 'utf8'),
    ]),
  )

test.for(readdirSync(PRESETS))(
  "the playground's preset %s binds nothing at run time",
  async (preset) => {
    const root = makeProject({ ...filesOf('model'), ...filesOf(preset) })
    expect((await check(root, { runtime: true })).runtime.tags).toEqual([])
  },
)
