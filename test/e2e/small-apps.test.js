// Small apps whose result depends on what else the project has, or on a browser's own events.
import { join } from 'node:path'
import vueJsx from '@vitejs/plugin-vue-jsx'
import { expect, test } from 'vitest'
import { describeInBrowser, openFolder } from '../support/e2e.js'
import { makeProject } from '../support/paths.js'
import { viteBuild } from '../support/toolchains.js'
import { storeOf } from '../support/verdicts.js'

async function openApp(files, setUp = '') {
  const root = makeProject({
    'index.html':
      '<link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/main.js"></script>',
    'main.js': `import { createApp } from 'vue'\nimport App from './App.vue'\nimport store from './store.js'
      const app = createApp(App).use((window.store = store))
      ${setUp}
      app.mount('#app')`,
    ...files,
  })
  await viteBuild({ root, mode: 'development', plugins: [vueJsx()], options: { check: false } })
  return openFolder(join(root, 'dist'))
}

const stateOf = (page) => page.evaluate(() => JSON.parse(JSON.stringify(window.store.state)))
const parentOf = (markup) =>
  `<script setup>import { ref } from 'vue'\nimport Child from './Child.vue'\nconst isOpen = ref(true)</script><template>${markup}</template>`

describeInBrowser('an app', () => {
  test('reads and writes a Map that comes later', async () => {
    const page = await openApp({
      'store.js': storeOf(
        `{ state: { prices: null }, mutations: { load: (state, map) => (state.prices = map) } }`,
      ),
      'App.vue': `<template><input asr-bind-state="prices.tea IS v-model" /><button @click="$store.commit('load', new Map([['tea', '3']]))" /></template>`,
    })
    await page.click('button')
    await expect.poll(() => page.inputValue('input')).toBe('3')
    await page.fill('input', '4')
    expect(await page.evaluate(() => [...window.store.state.prices])).toEqual([['tea', '4']])
  })

  test("leads to Pinia while its Vuex store can't be read", async () => {
    const page = await openApp(
      {
        'store.js': storeOf(
          `{ state: { rows: Array(Number(document.body.childElementCount)).fill(0).length > 0, own: '' } }`,
        ),
        'user.js': `import { defineStore } from 'pinia'\nexport const useUser = defineStore('user', { state: () => ({ name: 'Ada' }) })`,
        'App.vue': `<template><input asr-bind-state="user/name IS v-model" /><textarea asr-bind-state="own IS v-model" /></template>`,
      },
      `import { createPinia } from 'pinia'\napp.use((window.pinia = createPinia()))`,
    )
    await page.fill('input', 'Eve')
    await page.fill('textarea', 'Vuex')
    expect(await page.evaluate(() => window.pinia.state.value.user.name)).toBe('Eve')
    expect(await stateOf(page)).toEqual({ rows: true, own: 'Vuex' })
  })

  test('hears of a failure among the actions of one event, in a template and in JSX', async () => {
    const button = '<button asr-bind-actions="track ON click, fail ON click" />'
    const page = await openApp(
      {
        'store.js': storeOf(
          `{ actions: { track() {}, async fail() { throw new Error('offline') } } }`,
        ),
        'Row.jsx': `export default () => ${button}`,
        'App.vue': `<script setup>import Row from './Row.jsx'</script><template>${button}<Row /></template>`,
      },
      'window.errors = []\napp.config.errorHandler = ({ message }) => window.errors.push(message)',
    )
    for (const each of await page.locator('button').all()) await each.click()
    await expect.poll(() => page.evaluate(() => window.errors)).toEqual(['offline', 'offline'])
    expect(page.problems).toEqual([])
  })

  test('hears an event with capitals in JSX as it does in a template', async () => {
    const element =
      '<p asr-bind-mutations="hear ON ionChange.once, hear ON DOMActivate, hear ON my-event" />'
    const page = await openApp({
      'store.js': storeOf(
        `{ state: { heard: [] }, mutations: { hear: (state, { type }) => state.heard.push(type) } }`,
      ),
      'Row.jsx': `export default () => ${element}`,
      'App.vue': `<script setup>import Row from './Row.jsx'</script><template>${element}<Row /></template>`,
    })
    const events = ['ionChange', 'DOMActivate', 'my-event']
    for (const each of await page.locator('p').all())
      for (const event of [...events, 'ionChange']) await each.dispatchEvent(event)
    expect((await stateOf(page)).heard).toEqual([...events, ...events])
  })

  test('keeps a write that a child makes after it has unmounted', async () => {
    const page = await openApp({
      'store.js': storeOf(`{ state: { name: '' } }`),
      'App.vue': parentOf(
        '<Child v-if="isOpen" asr-bind-state="name IS v-model" @close="isOpen = false" />',
      ),
      'Child.vue': `<template><button @click="close" /></template>
        <script>export default { methods: { close() { this.$emit('close'); setTimeout(() => (this.name = 'late'), 20) } } }</script>`,
    })
    await page.click('button')
    await expect.poll(() => stateOf(page)).toEqual({ name: 'late' })
  })

  test.for(['', '<script>export default {}</script>', '<script setup>void 0</script>'])(
    'gets no warning for an event that a declared child never listed: %s',
    async (script) => {
      const page = await openApp({
        'store.js': storeOf(`{ state: { name: '' } }`),
        'App.vue': parentOf(
          '<Child v-if="isOpen" asr-bind-state="name IS v-model" @close="isOpen = false" />',
        ),
        'Child.vue': `<template><div><input v-model="name" /><button @click="$emit('close')" /></div></template>${script}`,
      })
      await page.fill('input', 'Eve')
      await page.click('button')
      await page.waitForSelector('input', { state: 'detached' })
      expect([await stateOf(page), page.problems]).toEqual([{ name: 'Eve' }, []])
    },
  )
})
