import { join } from 'node:path'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import vuexAsr from 'unplugin-vuex-asr/vite'
import { expect, test } from 'vitest'
import { makeProject, writeFiles } from '../support/paths.js'
import { viteBuild, viteServe } from '../support/toolchains.js'

const APP = `<script setup lang="ts">
const { a } = defineVuex({ state: ['a IS v-model'] })
const fail = () => { throw new Error('line 3') }
</script>

<template>
  <a-b
    asr-bind-state="a"
    asr-bind-getters="b"
  />
  <p @click="fail">line 11 {{ a }}</p>
</template>
`

test('a later plugin finds each element on its line, and maps lead to the source', async ({
  onTestFinished,
}) => {
  let seen
  const inspector = {
    name: 'inspector',
    enforce: 'pre',
    transform: { order: 'pre', handler: (code, id) => void (id.endsWith('.vue') && (seen = code)) },
  }
  const root = makeProject({ 'App.vue': APP, 'tsconfig.json': '{}' })
  const server = await viteServe({ root, options: { check: false }, plugins: [inspector] })
  onTestFinished(() => server.close())

  const { code, map } = await server.transformRequest('/App.vue')
  expect(seen.split('\n')[10]).toContain('line 11')
  const lines = code.split('\n')
  const line = lines.findIndex((text) => text.includes('line 3'))
  expect(
    originalPositionFor(new TraceMap(map), { line: line + 1, column: lines[line].indexOf('Error') })
      .line,
  ).toBe(3)
})

test('the store is read again only when what a file adds to it has changed', async ({
  onTestFinished,
}) => {
  const panel = (text, name, key) =>
    `<template>${text}</template><script>export default { local: () => ({ name: '${name}', state: { ${key}: 1 } }) }</script>`
  const root = makeProject({
    // Each reading of this store gives the config another name to bind.
    'store.js': `import { createStore } from 'vuex'
      export default createStore({ state: { a: 1, config: [{ bind: 'a', alias: 'n' + String(Math.random()).slice(2) }] } })`,
    'App.vue': '<template><a-b asr-bind-config="config" /></template>',
    'Panel.vue': panel('one', 'panel', 'a'),
  })
  const server = await viteServe({ root })
  onTestFinished(() => server.close())

  const reading = async () => /n\d{5,}/.exec((await server.transformRequest('/App.vue')).code)[0]
  async function readingAfter(...edit) {
    const compiled = async () => (await server.transformRequest('/Panel.vue')).code
    const before = await compiled()
    await expect
      .poll(
        async () =>
          (await compiled()) !== before || writeFiles(root, { 'Panel.vue': panel(...edit) }),
        { interval: 300 },
      )
      .toBe(true)
    return reading()
  }
  const first = await reading()
  expect(await readingAfter('two', 'panel', 'a')).toBe(first)
  expect(await readingAfter('two', 'panel', 'b')).toBe(first)
  expect(await readingAfter('two', 'drawer', 'b')).not.toBe(first)
})

const STORE = `import { createStore } from 'vuex'\nexport default createStore({ state: { title: '' } })`
const FIELD = '<template><input asr-bind-state="titel IS v-model" /></template>'

/** The error or the code that a server gives for a file, with `check: 'error'`. */
const outcomeOf = (server, url) =>
  server.transformRequest(url).then(
    ({ code }) => code,
    ({ message }) => message,
  )

test('a store that never ends is reported, and is read again once it is mended', async ({
  onTestFinished,
}) => {
  const root = makeProject({
    'store.js': `import { wait } from './wait.js'\n${STORE}\nwait()`,
    'wait.js': 'export function wait() { while (true); }',
    'App.vue': FIELD,
  })
  const server = await viteServe({ root, options: { check: 'error' } })
  onTestFinished(() => server.close())

  expect(await outcomeOf(server, '/App.vue')).toContain('timed out')
  writeFiles(root, { 'wait.js': 'export function wait() {}' })
  await expect.poll(() => outcomeOf(server, '/App.vue')).toContain('no state "titel"')
})

test('a server that is closed during a change logs no error, and leaves no worker', async () => {
  const root = makeProject({ 'store.js': STORE, 'App.vue': '<template><p /></template>' })
  const workers = new Set()
  const onWorker = (worker) => workers.add(worker.on('exit', () => workers.delete(worker)))
  process.on('worker', onWorker)
  const server = await viteServe({ root, server: { watch: { ignored: '**' } } })
  await server.transformRequest('/App.vue')
  const plugin = server.config.plugins.find(({ name }) => name === 'unplugin-vuex-asr')
  const context = { environment: server.environments.client }
  const file = join(root, 'App.vue')

  const change = plugin.watchChange.call(context, file, { event: 'create' })
  await Promise.resolve()
  await Promise.all([change, plugin.buildEnd.call(context), server.close()])
  const update = { file, server, modules: [], read: () => FIELD }
  await plugin.handleHotUpdate.call(context, update)
  expect(await update.read()).toBe(FIELD)
  await expect.poll(() => workers.size).toBe(0)
  process.off('worker', onWorker)
})

test("the store's imports lead where another plugin says, as in a build", async ({
  onTestFinished,
}) => {
  const root = makeProject({
    'store.js': `import { createStore } from 'vuex'\nimport state from '#state'\nexport default createStore({ state })`,
    'outer.js': `export { default } from '#inner'`,
    'inner.js': `export default { title: '' }`,
    'App.vue': FIELD,
  })
  const files = { '#state': 'outer.js', '#inner': 'inner.js' }
  const resolveId = (id) => files[id] && join(root, files[id])
  const plugins = [{ name: 'aliases', enforce: 'pre', resolveId }]
  const settings = { root, options: { check: 'error' }, plugins }
  const server = await viteServe(settings)
  onTestFinished(() => server.close())

  expect(await outcomeOf(server, '/App.vue')).toContain('no state "titel"')
  const build = { write: false, rollupOptions: { input: join(root, 'App.vue') } }
  await expect(viteBuild({ ...settings, build, logLevel: 'silent' })).rejects.toThrow(
    'no state "titel"',
  )
})

test('after an edit, the text from an earlier plugin is compiled, and not that on disk', async ({
  onTestFinished,
}) => {
  const root = makeProject({ 'store.js': STORE, 'App.vue': FIELD })
  const handler = (code, id) => (id.endsWith('App.vue') ? code.replace('titel', 'title') : null)
  const mend = { name: 'mend', enforce: 'pre', transform: { order: 'pre', handler } }
  const server = await viteServe({
    root,
    options: false,
    plugins: [mend, vuexAsr({ check: 'error' })],
  })
  onTestFinished(() => server.close())

  expect(await outcomeOf(server, '/App.vue')).toContain('state.title')
  const edit = () => writeFiles(root, { 'App.vue': FIELD.replace('<input', '<input id="edited"') })
  await expect
    .poll(() => (edit(), outcomeOf(server, '/App.vue')), { interval: 300 })
    .toMatch(/state\.title[^]*id: "edited"/)
})

test('without a watcher, a file whose edit was reported still follows its child', async ({
  onTestFinished,
}) => {
  const parentOf = (text) => `<script setup>import Child from './Child.vue'</script>
    <template><Child asr-bind-state="title" />${text}</template>`
  const childOf = (options) =>
    `<script>export default ${options}</script><template><p /></template>`
  const root = makeProject({
    'store.js': STORE,
    'App.vue': parentOf('one'),
    'Child.vue': childOf(`{ props: ['title'] }`),
  })
  const server = await viteServe({ root, server: { watch: null } })
  onTestFinished(() => server.close())
  await outcomeOf(server, '/App.vue')

  writeFiles(root, { 'App.vue': parentOf('two') })
  server.watcher.emit('change', join(root, 'App.vue'))
  await expect.poll(() => outcomeOf(server, '/App.vue')).toMatch(/title: [^]*two/)

  writeFiles(root, { 'Child.vue': childOf(`{ data: () => ({ title: 1 }) }`) })
  server.moduleGraph.invalidateAll()
  expect(await outcomeOf(server, '/App.vue')).toContain('bindChild')
})
