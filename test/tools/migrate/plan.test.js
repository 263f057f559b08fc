// The migration's decisions, without a rewrite or a run of the app.
import { basename, join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { openProject } from '../../../src/project/open'
import { analyzeApp } from '../../../src/tools/migrate/analyze'
import { App } from '../../../src/tools/migrate/analyze/app'
import { ModuleTree } from '../../../src/tools/migrate/analyze/modules'
import { makePlan } from '../../../src/tools/migrate/plan'
import { makeProject } from '../../support/paths.js'

// A thread can't run the source, so the store is read by the built worker.
vi.mock('node:worker_threads', async (importOriginal) => {
  const threads = await importOriginal()
  class Worker extends threads.Worker {
    constructor(_, options) {
      super(join(import.meta.dirname, '../../../dist/store-worker.js'), options)
    }
  }
  return { ...threads, Worker }
})

const moduleWith = (more = '') =>
  `export default { namespaced: true, state: () => ({ n: 0 }), mutations: { add(state) { state.n++ } }, ${more} }`
const using = (code) => `import store from './store.js'\nexport function run(name) { ${code} }`

/** Each module has two uses: the commit in use.js, and `state.n` in its own mutation. */
const APP = {
  'cart.js': moduleWith(),
  'user.js': moduleWith(),
  'store.js': `import { createStore } from 'vuex'\nimport cart from './cart.js'\nimport user from './user.js'
    export default createStore({ modules: { cart, user } })`,
  'main.js': `import { createApp } from 'vue'\nimport store from './store.js'\nimport './use.js'
    createApp({}).use(store).mount('#app')`,
  'use.js': using(`store.commit('cart/add'); store.commit('user/add')`),
}

function analyze(files) {
  const project = openProject(makeProject({ ...APP, ...files }), undefined, 'error')
  onTestFinished(() => project.store.close())
  const { shape } = project.store.reading
  return analyzeApp(new App(project, shape, () => {}), new ModuleTree(shape), {})
}

function summaryOf(analysis, { only, untouched } = {}) {
  const { tree, app } = analysis
  const asked = new Set(tree.all.filter(({ name }) => !only || name === only))
  const restriction = { level: 'untouched', code: 'failed-check', message: '' }
  const restrictions = new Map(untouched && [[join(app.project.root, untouched), restriction]])
  const { moving, left, uses } = makePlan(analysis, asked, restrictions)
  return {
    moves: moving.map(({ module }) => module.name),
    left: left.map(({ code, location }) => `${basename(location.file)} ${code}`),
    uses,
  }
}

test('every module moves, and each known use is rewritten', () => {
  expect(summaryOf(analyze())).toEqual({
    moves: ['cart', 'user'],
    left: [],
    uses: { moved: 4, left: 0 },
  })
})

test('only the module that was asked for moves', () => {
  expect(summaryOf(analyze(), { only: 'user' })).toEqual({
    moves: ['user'],
    left: [],
    uses: { moved: 2, left: 0 },
  })
})

test.for([
  ['changing-name', 'store.commit(name)'],
  ['escape', 'window.shop = store'],
  ['subscriber', 'store.subscribe(() => {})'],
  ['whole-state', 'return JSON.stringify(store.state)'],
])('%s stays on the bridge, and holds no module back', ([code, use]) => {
  expect(summaryOf(analyze({ 'use.js': using(use) }))).toMatchObject({
    moves: ['cart', 'user'],
    left: [`use.js ${code}`],
  })
})

test('a comment keeps the module that it names on Vuex', () => {
  const files = { 'use.js': using('\n// vuex-asr reaches: cart\nstore.commit(name)\n') }
  expect(summaryOf(analyze(files)).moves).toEqual(['user'])
})

test('on Vuex 4.0, a module stays if caching its getter could change a result', () => {
  const files = {
    'node_modules/vuex/package.json': '{ "version": "4.0.2" }',
    'cart.js': moduleWith('getters: { now: () => Date.now() }'),
    'user.js': moduleWith('getters: { twice: (state) => state.n * 2 }'),
  }
  expect(summaryOf(analyze(files)).moves).toEqual(['user'])
})

test('a file that has failed keeps its uses, or its module', () => {
  const analysis = analyze()
  expect(summaryOf(analysis, { untouched: 'use.js' })).toMatchObject({
    moves: ['cart', 'user'],
    uses: { moved: 2, left: 2 },
  })
  expect(summaryOf(analysis, { untouched: 'cart.js' }).moves).toEqual(['user'])
})

test('a plan leaves the analysis as it was, so that the next plan can start from it', () => {
  const analysis = analyze()
  const first = summaryOf(analysis)
  summaryOf(analysis, { only: 'cart', untouched: 'use.js' })
  expect(summaryOf(analysis)).toEqual(first)
})
