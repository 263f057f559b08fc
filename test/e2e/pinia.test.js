import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { closeAfterwards, describeInBrowser, open } from '../support/e2e.js'
import { makeProject } from '../support/paths.js'
import { viteBuild, viteServe } from '../support/toolchains.js'

const FILES = {
  'stores/user.js': `import { acceptHMRUpdate, defineStore } from 'pinia'
    export const useUser = defineStore('user', {
      state: () => ({ name: 'Ada' }),
      getters: { label: (state) => 'old ' + state.name },
    })
    if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useUser, import.meta.hot))`,
  'Member.vue': `<template><p @click="clicks++">{{ label }} {{ clicks }}</p></template>
    <script>export default { data: () => ({ clicks: 0 }) }</script>`,
  'Prop.vue': `<template><p>{{ label }}</p></template><script>export default { props: ['label'] }</script>`,
  'App.vue': `<script setup>
    import { defineAsyncComponent } from 'vue'
    import Member from './Member.vue'
    import Prop from './Prop.vue'
    const Late = defineAsyncComponent(() => new Promise((resolve) => setTimeout(resolve, 20, Member)))
    </script>
    <template>
      <Member asr-bind-getters="user/label" /><Prop asr-bind-getters="user/label" /><Late asr-bind-getters="user/label" />
    </template>`,
}

test('renders that overlap on a server each read their own Pinia', async () => {
  const root = makeProject({
    ...FILES,
    'server.js': `import { createPinia } from 'pinia'
      import { createSSRApp } from 'vue'
      import { renderToString } from 'vue/server-renderer'
      import App from './App.vue'
      function render(name) {
        const pinia = createPinia()
        pinia.state.value.user = { name }
        return renderToString(createSSRApp(App).use(pinia))
      }
      console.log(JSON.stringify(await Promise.all([render('one'), render('two')])))`,
  })
  await viteBuild({ root, build: { ssr: 'server.js' } })
  const pages = JSON.parse(execFileSync(process.execPath, [join(root, 'dist/server.js')]))
  expect(pages.map((html) => html.match(/old \w+/g).join())).toEqual([
    'old one,old one,old one',
    'old two,old two,old two',
  ])
})

describeInBrowser('acceptHMRUpdate', () => {
  test("updates the bindings, and keeps the store's and the components' state", async () => {
    vi.stubEnv('NODE_ENV', 'development')
    const root = makeProject({
      ...FILES,
      'index.html':
        '<link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/main.js"></script>',
      'main.js': `import { createPinia } from 'pinia'
        import { createApp } from 'vue'
        import App from './App.vue'
        createApp(App).use((window.pinia = createPinia())).mount('#app')`,
    })
    const page = await open(closeAfterwards(await viteServe({ root })).url)
    const shows = (...texts) => expect.poll(() => page.locator('p').allInnerTexts()).toEqual(texts)
    await shows('old Ada 0', 'old Ada', 'old Ada 0')
    await page.click('p')
    await page.evaluate(() => (window.pinia.state.value.user.name = 'Eve'))

    const file = join(root, 'stores/user.js')
    writeFileSync(file, readFileSync(file, 'utf8').replace('old ', 'new '))
    await shows('new Eve 1', 'new Eve', 'new Eve 0')
    expect(page.problems).toEqual([])
  })
})
