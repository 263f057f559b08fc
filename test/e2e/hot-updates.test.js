import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { closeAfterwards, describeInBrowser, open } from '../support/e2e.js'
import { makeProject } from '../support/paths.js'
import { HOMES, viteServe } from '../support/toolchains.js'

const MAINS = {
  3: `import { createApp } from 'vue'\ncreateApp(App).use(store).mount('#app')`,
  2: `new Vue({ store, render: (h) => h(App) }).$mount('#app')`,
}

const TEMPLATE = `<template>
  <div>
    <Child asr-bind-state="a AS msg IS v-model" />
    <Child asr-bind-state="b AS msg" />
    <Child v-if="$store.state.shown > 0" asr-bind-config="config" />
    <Child v-if="$store.state.shown > 1" />
    <Child v-if="$store.state.shown > 2" asr-bind-state="c AS msg" />
  </div>
</template>`

const PARENTS = {
  options: `${TEMPLATE}\n<script>\nimport Child from './Child.vue'\nexport default { components: { Child } }\n</script>`,
  setup: `${TEMPLATE}\n<script setup lang="ts">\nimport Child from './Child.vue'\n</script>`,
}

async function start(version, parent, options, style = '') {
  vi.stubEnv('NODE_ENV', 'development')
  const vue2 = version === 2 ? `import Vue from 'vue'\n` : ''
  const root = makeProject(
    {
      'index.html':
        '<link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/main.js"></script>',
      'tsconfig.json': '{}',
      'main.js': `${vue2}import App from './App.vue'\nimport store from './store.js'\nwindow.store = store\n${MAINS[version]}`,
      'store.js': `${vue2}import Vuex from 'vuex'\n${vue2 && 'Vue.use(Vuex)'}
        export default new Vuex.Store({
          state: { a: 'A', b: 'B', c: 'C', shown: 0, config: [{ bind: 'b', alias: 'msg' }] },
          mutations: { show: (state) => state.shown++ },
        })`,
      'App.vue': style + PARENTS[parent],
      'Child.vue': `<template><p @click="clicks++">one {{ msg }} {{ mark }}{{ clicks }}</p></template>
        <script>export default { data: () => ({ msg: 'own', mark: '#', clicks: 0 }) }</script>`,
    },
    HOMES[version],
  )
  const server = closeAfterwards(await viteServe({ root, version, options }))
  const page = await open(server.url)
  return {
    page,
    shows: (...texts) =>
      expect
        .poll(() =>
          page
            .locator('p')
            .allInnerTexts()
            .catch(() => []),
        )
        .toEqual(texts),
    showMore: () => page.evaluate(() => window.store.commit('show')),
    async edit(file, from, to) {
      // The watcher takes changes to a file that are close together for one.
      await page.waitForTimeout(200)
      writeFileSync(join(root, file), readFileSync(join(root, file), 'utf8').replace(from, to))
    },
  }
}

describeInBrowser.each([3, 2])('hot updates on Vue %i', (version) => {
  test.for(Object.keys(PARENTS))('keep the bindings of a parent that uses %s', async (parent) => {
    const { page, shows, edit, showMore } = await start(version, parent)
    await shows('one A #0', 'one B #0')
    await page.evaluate(() => (window.wasNotReloaded = true))
    await page.click('p')

    await edit('Child.vue', 'one', 'two')
    await shows('two A #1', 'two B #0')
    await showMore()
    await shows('two A #1', 'two B #0', 'two B #0')

    await edit('Child.vue', "'#'", "'%'")
    await shows('two A %0', 'two B %0', 'two B %0')
    await showMore()
    await shows('two A %0', 'two B %0', 'two B %0', 'two own %0')

    await edit('App.vue', '"b AS', '"c AS')
    await shows('two A %0', 'two C %0', 'two B %0', 'two own %0')
    // Once a parent has reloaded, Vue 2's plugin loses track of an edited child, bound or not.
    if (version === 3) {
      await edit('Child.vue', 'two', 'three')
      await shows('three A %0', 'three C %0', 'three B %0', 'three own %0')
      await edit('Child.vue', "'%'", "'&'")
      await shows('three A &0', 'three C &0', 'three B &0', 'three own &0')
      await showMore()
      await shows('three A &0', 'three C &0', 'three B &0', 'three own &0', 'three C &0')
    }

    expect(await page.evaluate(() => window.wasNotReloaded)).toBe(true)
    expect(page.problems).toEqual([])
  })

  test.for(Object.keys(PARENTS))(
    'keep the state of a parent that uses %s over style and text edits',
    async (parent) => {
      const { page, shows, edit } = await start(
        version,
        parent,
        undefined,
        '<style>p { color: red }</style>',
      )
      const color = () => page.$eval('p', (p) => getComputedStyle(p).color)
      await shows('one A #0', 'one B #0')
      await page.click('p')
      for (const [from, to, shown] of [
        ['red', 'blue', 'rgb(0, 0, 255)'],
        ['blue', 'lime', 'rgb(0, 255, 0)'],
      ]) {
        await edit('App.vue', from, to)
        await expect.poll(color).toBe(shown)
        await edit('App.vue', '</div>', `<i>${to}</i></div>`)
        await page.waitForSelector(`i:text("${to}")`)
        expect(await page.innerText('p')).toBe('one A #1')
      }
      expect(page.problems).toEqual([])
    },
  )

  test("an edit of the child's props compiles its parents again", async () => {
    const { page, shows, edit } = await start(version, 'options')
    await shows('one A #0', 'one B #0')
    await page.evaluate(() => (window.wasNotReloaded = true))
    const isFed = () =>
      page.evaluate(async () => !(await (await fetch('/App.vue')).text()).includes('bindChild$'))

    await edit(
      'Child.vue',
      "data: () => ({ msg: 'own', mark: '#'",
      "props: ['msg'], data: () => ({ mark: '%'",
    )
    await shows('one A %0', 'one B %0')
    expect(await isFed()).toBe(true)
    await edit('Child.vue', "props: ['msg'], data: () => ({ mark: '%'", "data: () => ({ mark: '&'")
    // The parent's code stays the same here, and Vue 2's plugin has lost track of the child by now.
    if (version === 3) await shows('one A &0', 'one B &0')
    expect(await isFed()).toBe(true)
    await edit('Child.vue', "mark: '&'", "msg: 'own', mark: '?'")
    await shows('one A ?0', 'one B ?0')
    expect(await isFed()).toBe(false)

    expect(await page.evaluate(() => window.wasNotReloaded)).toBe(true)
    expect(page.problems).toEqual([])
  })

  test.for(Object.keys(PARENTS))(
    'an edit of a binder in a parent that uses %s changes the props of its child',
    async (parent) => {
      const { page, shows, edit } = await start(version, parent)
      await shows('one A #0', 'one B #0')
      await page.evaluate(() => (window.wasNotReloaded = true))
      const isDeclared = () =>
        page.evaluate(async () =>
          /props: \[[^\]]*msg/.test(await (await fetch('/Child.vue')).text()),
        )

      await edit('Child.vue', "msg: 'own', mark: '#'", "mark: '%'")
      await shows('one A %0', 'one B %0')
      expect(await isDeclared()).toBe(true)
      // A ref may read the name at any time, so it goes back to the run-time route.
      await edit('App.vue', 'asr-bind-state="b AS msg"', 'ref="it" asr-bind-state="c AS msg"')
      await shows('one A %0', 'one C %0')
      await expect.poll(isDeclared).toBe(false)
      await edit('App.vue', 'ref="it" asr-bind-state="c AS msg"', 'asr-bind-state="b AS msg"')
      await shows('one A %0', 'one B %0')
      await expect.poll(isDeclared).toBe(true)

      expect(await page.evaluate(() => window.wasNotReloaded)).toBe(true)
      expect(page.problems).toEqual([])
    },
  )

  test('a parent that starts to bind a child never renders it without its new prop', async () => {
    const { page, shows, edit } = await start(version, 'setup')
    // In JavaScript the edit changes only the template, so the parent keeps the child that it has.
    await edit('App.vue', /<Child[^]*\/>([^]*) lang="ts"/, '<p>none</p>$1')
    await shows('none')
    await edit('Child.vue', /\{\{ msg \}\}([^]*)msg: 'own',/, '{{ msg.toLowerCase() }}$1')
    await page.reload()
    await shows('none')

    await edit('App.vue', '<p>none</p>', '<Child asr-bind-state="a AS msg" />')
    await shows('one a #0')
    expect(page.problems).toEqual([])
  })

  test('an edit of the store updates the configs, and the findings in the overlay', async () => {
    const { page, shows, edit, showMore } = await start(version, 'options', { check: 'error' })
    const overlay = () =>
      page
        .evaluate(() => document.querySelector('vite-error-overlay')?.shadowRoot.textContent ?? '')
        .catch(() => '')
    await shows('one A #0', 'one B #0')

    await edit('store.js', "b: 'B', c: 'C'", "b: 'B', cc: 'C'")
    // A page that is still reloading would miss the next edit.
    await page.waitForFunction(() => !window.store)
    await expect.poll(overlay).toMatch(/no state "c"[^]*App\.vue:7:58[^]*asr-bind-state="c AS msg"/)

    await edit('store.js', /cc: 'C'(.*)bind: 'b'/, "c: 'new'$1bind: 'c'")
    await expect.poll(() => page.evaluate(() => window.store?.state.c).catch(() => '')).toBe('new')
    await showMore()
    await shows('one A #0', 'one B #0', 'one new #0')
    expect(await overlay()).toBe('')
  })
})
