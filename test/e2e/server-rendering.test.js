import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { describeInBrowser, openFolder } from '../support/e2e.js'
import { FIXTURES, makeProject, STORE } from '../support/paths.js'
import { viteBuild } from '../support/toolchains.js'

const FILES = {
  'index.html':
    '<div id="app"><!--app--></div><script>/*state*/</script><script type="module" src="/client.js"></script>',
  'Page.vue': `<script setup>
    import { defineAsyncComponent, ref } from 'vue'
    import PropInput from 'fixtures/children/PropInput.vue'
    import LocalCounter from 'fixtures/local/LocalCounter.vue'
    import TextInput from 'fixtures/children/TextInput.vue'

    const wait = () => new Promise((resolve) => setTimeout(resolve, 20))
    const Lazy = defineAsyncComponent(() => wait().then(() => TextInput))
    const { message } = defineVuex({ state: ['message'] })
    const ns = ref('User')
    </script>
    <template>
      <TextInput id="fixed" asr-bind-state="message AS msg IS v-model" />
      <Lazy id="lazy" :asr-bind-state="\`\${ns}/name AS msg IS v-model\`" />
      <PropInput id="prop" asr-bind-state="message AS msg IS v-model" />
      <TextInput id="passed" asr-pass="message AS msg" />
      <LocalCounter id="a" />
    </template>`,
  'server.js': `
    import { createSSRApp } from 'vue'
    import { renderToString } from 'vue/server-renderer'
    import { createTestStore } from 'fixtures/store.js'
    import Page from './Page.vue'

    async function render(name, count) {
      const store = createTestStore()
      store.replaceState({ ...store.state, message: name, ...(count && { 'counter-a': { count } }) })
      store.commit('User/rename', name.toUpperCase())
      return { html: await renderToString(createSSRApp(Page).use(store)), state: store.state }
    }
    console.log(JSON.stringify(await Promise.all([render('one', 40), render('two')])))`,
  'client.js': `
    import { createSSRApp } from 'vue'
    import { createTestStore } from 'fixtures/store.js'
    import Page from './Page.vue'

    const store = createTestStore()
    store.replaceState(window.state)
    window.served = [...document.querySelectorAll('input')]
    createSSRApp(Page).use(store).mount('#app')`,
}

/** Builds both sides, and opens the first page that the server renders. */
async function serve(files, mode) {
  const root = makeProject({ ...FILES, ...files })
  const settings = {
    root,
    mode,
    alias: { fixtures: FIXTURES },
    options: { store: STORE, check: 'error' },
  }
  await viteBuild({ ...settings, build: { ssr: 'server.js', outDir: 'server' } })
  await viteBuild(settings)

  const output = execFileSync(process.execPath, [join(root, 'server/server.js')], {
    env: { NODE_ENV: mode },
    encoding: 'utf8',
  })
  const [one, two] = JSON.parse(output)
  const index = join(root, 'dist/index.html')
  writeFileSync(
    index,
    readFileSync(index, 'utf8')
      .replace('<!--app-->', one.html)
      .replace('/*state*/', `window.state = ${JSON.stringify(one.state)}`),
  )
  return { one, two, page: await openFolder(join(root, 'dist')) }
}

const LAZY = {
  'Card.vue': `<script setup>
    import { onMounted } from 'vue'
    const props = defineProps(['id', 'msg'])
    onMounted(() => (window.hydrated ??= []).push(props.id))
    </script>
    <template><p :id>{{ msg }} {{ id === 'member' ? text : '' }}<slot /></p></template>`,
  'Page.vue': `<script setup>
    import { defineAsyncComponent, hydrateOnInteraction, onMounted, ref } from 'vue'

    const hydrate = hydrateOnInteraction('click')
    const Known = defineAsyncComponent({ loader: () => import('./Card.vue'), hydrate })
    const [Unknown] = [Known]
    const draft = ref('draft')
    const title = ref('served')
    onMounted(() => setTimeout(() => (title.value = 'updated'), 50))
    </script>
    <template>
      <h1>{{ title }}</h1>
      <Known id="hand" v-model:msg="draft">slot</Known>
      <Known id="known" asr-pass="draft AS msg">slot</Known>
      <Unknown id="unknown" asr-pass="draft AS msg">slot</Unknown>
      <Unknown id="member" asr-pass="draft AS text">slot</Unknown>
    </template>`,
}

const FUNCTIONAL = {
  'Page.vue': `<script setup>
    import { h } from 'vue'
    const Badge = (props) => h('b', [props.label, props.shown])
    Badge.props = { label: { default: 'x' } }
    </script>
    <template><Badge asr-bind-state="message AS secret, User/name AS shown" /><Badge shown="own" /></template>`,
}

describeInBrowser('server rendering', () => {
  test.for(['development', 'production'])(
    'gives a functional child the names that it does not list as props, in %s',
    async (mode) => {
      const { one, two, page } = await serve(FUNCTIONAL, mode)
      expect([one.html, two.html]).toEqual(
        ['ONE', 'TWO'].map((name) => `<!--[--><b>x${name}</b><b shown="own">x<!----></b><!--]-->`),
      )
      expect([await page.innerHTML('#app'), page.problems]).toEqual([one.html, []])
    },
  )

  test.for(['development', 'production'])(
    'hydrates lazily with a slot and asr-pass, in %s',
    async (mode) => {
      const { page } = await serve(LAZY, mode)
      await page.waitForSelector('h1:text("updated")')
      const ids = ['hand', 'known', 'unknown', 'member']
      for (const [at, id] of ids.entries()) {
        expect(await page.evaluate(() => window.hydrated ?? [])).toEqual(ids.slice(0, at))
        await page.click(`#${id}`)
        await page.waitForFunction((id) => window.hydrated?.includes(id), id)
      }
      expect((await page.locator('p').allInnerTexts()).join()).toBe(
        'draft slot,draft slot,draft slot,draftslot',
      )
      expect(page.problems).toEqual([])
    },
  )

  test.for(['development', 'production'])(
    'shares nothing between stores, and hydrates, in %s',
    async (mode) => {
      const { one, two, page } = await serve({}, mode)
      const texts = ({ html }) => html.match(/(?<=<b>|<button[^>]*>)[^<]+/g)
      expect(texts(one)).toEqual(['one', 'ONE', 'one', '40 20 23 40'])
      expect(texts(two)).toEqual(['two', 'TWO', 'two', '10 5 8 10'])
      expect(one.html).not.toMatch(/asr/)

      await page.waitForFunction(
        () =>
          document.querySelector('#lazy input')._vei ??
          Object.getOwnPropertySymbols(document.querySelector('#lazy input')).length,
      )
      await page.fill('#prop', 'typed')
      await page.fill('#lazy input', 'Eve')
      await page.click('button')
      expect(await page.locator('b, button').allInnerTexts()).toEqual([
        'typed',
        'Eve',
        'typed',
        '41 20.5 23.5 41',
      ])
      expect(await page.evaluate(() => window.served.every((input) => input.isConnected))).toBe(
        true,
      )
      expect(page.problems).toEqual([])
    },
  )
})
