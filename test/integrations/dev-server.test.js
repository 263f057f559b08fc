import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { expect, test } from 'vitest'
import { makeProject, writeFiles } from '../support/paths.js'
import { viteServe } from '../support/toolchains.js'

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
