// A child does the same whether the build declares its names as props, or it binds at run time.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { Window } from 'happy-dom'
import { transform } from 'unplugin-vuex-asr/api'
import { expect, test } from 'vitest'
import { COMMITTER, LEAF, madeUpChild, parentOf, STORE } from '../../support/made-up-children.js'
import { makeProject } from '../../support/paths.js'
import { hiddenChildren } from '../../support/suite-builds.js'
import { HOMES, viteBuild } from '../../support/toolchains.js'

const seed = Number(process.env.SEED ?? 36)
const count = Number(process.env.RUNS ?? 60)

const MOUNT = {
  3: `import { createApp } from 'vue'
    const mount = (Parent, store, element) => createApp(Parent).use(store).mount(element)`,
  2: `import Vue from 'vue'
    import Vuex from 'vuex'
    Vue.use(Vuex)
    const mount = (Parent, store, element) =>
      new Vue({ store, render: (h) => h(Parent) }).$mount(element.appendChild(document.createElement('div')))`,
}

/** Uses each control twice, and changes the store from outside. Gives all that could be seen of it. */
const mainFor = (version) => `${MOUNT[version]}
import { createStore } from './store.js'
const parents = import.meta.glob('./*/Parent.vue', { eager: true, import: 'default' })
// Vue ignores an event from the very millisecond in which its listener was added.
let now = 0
Date.now = () => ++now
window.trace = async (folder) => {
  const trace = []
  console.log = console.error = (value) => trace.push(String(value))
  const [store, element] = [createStore(), document.body.appendChild(document.createElement('div'))]
  store.subscribe((mutation) => trace.push(JSON.stringify(mutation)))
  async function step(work) {
    work()
    for (let ticks = 0; ticks < 30; ticks++) await null
    trace.push(element.innerHTML, ...Array.from(element.querySelectorAll('input'), ({ value }) => value))
  }
  await step(() => mount(parents['./' + folder + '/Parent.vue'], store, element))
  for (const round of ['one', 'three']) {
    for (const control of element.querySelectorAll('button, b')) await step(() => control.click())
    for (const field of element.querySelectorAll('input'))
      await step(() => Object.assign(field, { value: round }).dispatchEvent(new Event('input', { bubbles: true })))
    await step(() => store.commit('rename', 'outside ' + round))
  }
  element.remove()
  return trace
}`

test.for([3, 2])('on Vue %i, no made-up child can tell', async (version) => {
  const children = fc.sample(madeUpChild, { seed, numRuns: count })
  const files = children.flatMap((child, at) => [
    [`declared${at}/Child${at}.vue`, child],
    [`declared${at}/Parent.vue`, parentOf(`./Child${at}.vue`)],
    [`declared${at}/Leaf.vue`, LEAF],
    [`hidden${at}/Hidden${at}.vue`, child.replace(`'./Leaf.vue'`, `'hidden:./Leaf.vue'`)],
    [`hidden${at}/Parent.vue`, parentOf(`hidden:./Hidden${at}.vue`)],
    [`hidden${at}/Leaf.vue`, LEAF],
  ])
  const root = makeProject(
    {
      ...Object.fromEntries(files),
      'Committer.vue': COMMITTER,
      'store.js': STORE,
      'main.js': mainFor(version),
    },
    HOMES[version],
  )
  const options = { root, version, store: 'store.js', check: false }
  await viteBuild({
    root,
    version,
    options,
    logLevel: 'error',
    plugins: [hiddenChildren],
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      minify: false,
      lib: { entry: 'main.js', formats: ['iife'], name: 'app', fileName: () => 'main.js' },
    },
  })
  const window = new Window()
  window.eval(readFileSync(join(root, 'dist/main.js'), 'utf8'))

  let plain = 0
  for (const [at, child] of children.entries()) {
    const traces = [await window.trace(`declared${at}`), await window.trace(`hidden${at}`)]
    expect([...traces[0]], child).toEqual([...traces[1]])
    const { code } = transform(
      parentOf(`./Child${at}.vue`),
      join(root, `declared${at}/Parent.vue`),
      options,
    )
    if (/v-model:msg=|:msg\.sync=/.test(code)) plain++
  }
  // Both routes have to be taken often, or the comparison shows nothing.
  expect(plain / count).toBeGreaterThan(0.2)
  expect(plain / count).toBeLessThan(0.8)
})
