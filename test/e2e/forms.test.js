import { expect, test } from 'vitest'
import { describeInBrowser, openFolder } from '../support/e2e.js'
import { FIXTURES, makeProject } from '../support/paths.js'
import { viteBuild } from '../support/toolchains.js'

const FILES = {
  'index.html': '<div id="app"></div><script type="module" src="/main.js"></script>',
  'App.vue': `<script setup>
    import { reactive } from 'vue'
    import ProjectForm from 'fixtures/vue3/ProjectForm.vue'
    import { createProject } from './store.js'

    const isBound = location.hash === '#bound'
    const plain = (window.plain = reactive(createProject()))
    </script>
    <template>
      <ProjectForm v-if="isBound" asr-bind-state="project IS v-model.deep" />
      <ProjectForm v-else :project="plain" />
    </template>`,
  'store.js': `import { createStore } from 'vuex'
    import { modelPlugin } from 'unplugin-vuex-asr/runtime'
    export const createProject = () => ({
      name: 'Site',
      owner: null,
      people: [{ id: 1, name: 'Ada' }, { id: 2, name: 'Bo' }],
      tags: [],
      nextId: 3,
      tasks: [{ id: 1, title: 'write' }, { id: 2, title: 'plan' }],
    })
    export const makeStore = () => createStore({ strict: true, plugins: [modelPlugin], state: { project: createProject() } })`,
  'main.js': `import 'element-plus/dist/index.css'
    import { createApp } from 'vue'
    import App from './App.vue'
    import { makeStore } from './store.js'
    const store = makeStore()
    const log = []
    store.subscribe((mutation) => log.push(mutation))
    createApp(App).use(store).mount('#app')
    window.states = () => {
      const replay = makeStore()
      for (const { type, payload } of JSON.parse(JSON.stringify(log))) replay.commit(type, payload)
      return JSON.stringify([store.state.project, replay.state.project])
    }`,
}

/** Returns what the form shows after each part of its use. */
async function fillIn(page) {
  const click = (name) => page.getByRole('button', { name }).last().click()
  const shown = async () => [
    await page.innerText('form'),
    ...(await page.$$eval('input', (inputs) =>
      inputs.map(({ type, checked, value }) => (type === 'checkbox' ? checked : value)),
    )),
  ]
  await page.getByLabel('Name').fill('')
  await page.getByLabel('Name').blur()
  await page.getByText('No name').waitFor()
  await page.getByLabel('Name').fill('Shop')
  await page.click('.el-select')
  await page.getByRole('option', { name: 'Bo' }).click()
  for (const tag of ['blue', 'red', 'blue']) await page.getByText(tag).click()
  await click('Add')
  await page.locator('.task input').last().fill('deploy')
  await click('Sort')
  await page.locator('.task input').first().fill('ship')
  await click('Remove')
  await page.getByText('No name').waitFor({ state: 'detached' })
  return { shown, reset: () => click('Reset') }
}

describeInBrowser("Element Plus's form on a deep model, in strict mode", () => {
  test.for(['development', 'production'])(
    'does what it does on plain data, in %s',
    async (mode) => {
      const root = makeProject(FILES)
      await viteBuild({
        root,
        mode,
        alias: { fixtures: FIXTURES },
        logLevel: 'error',
        options: { check: 'error' },
      })
      const [hand, bound] = [await openFolder(`${root}/dist`), await openFolder(`${root}/dist`)]
      await bound.evaluate(() => (location.hash = 'bound'))
      await bound.reload()

      const forms = [await fillIn(hand), await fillIn(bound)]
      async function expectSame() {
        expect(await forms[1].shown()).toEqual(await forms[0].shown())
        const plain = JSON.parse(await hand.evaluate(() => JSON.stringify(window.plain)))
        expect(JSON.parse(await bound.evaluate(() => window.states()))).toEqual([plain, plain])
        return plain
      }
      expect(await expectSame()).toMatchObject({
        name: 'Shop',
        owner: { name: 'Bo' },
        tags: ['red'],
        tasks: [{ title: 'ship' }, { title: 'plan' }],
      })
      for (const form of forms) await form.reset()
      expect(await expectSame()).toMatchObject({ name: 'Site', owner: null, tags: [] })
      expect(bound.problems).toEqual([])
    },
  )
})
