// Made-up stores behave the same after a migration, whole and a module at a time.
import fc from 'fast-check'
import { migrate } from 'unplugin-vuex-asr/api'
import { expect, test } from 'vitest'
import { listing, outputOf } from '../support/migration.js'
import { makeProject } from '../support/paths.js'

// So few that state, getters, mutations and actions clash, and several modules answer one name.
const name = fc.constantFrom('a', 'b', 'c')
const pick = fc.nat(999)
const table = fc.dictionary(name, fc.record({ form: pick, other: pick }), {
  maxKeys: 3,
  noNullPrototype: true,
})
const module = fc.record({
  namespaced: fc.boolean(),
  layout: pick,
  getters: table,
  mutations: table,
  actions: table,
})
const PATHS = [[], ['one'], ['one', 'inner'], ['two']]
const at = (list, index) => list[index % list.length]

function describeModules(given) {
  const modules = []
  for (const [index, path] of PATHS.entries()) {
    const outer =
      modules.find((each) => each.path.join() === path.slice(0, -1).join())?.namespace ?? ''
    const namespace = path.length && given[index].namespaced ? `${outer}${path.at(-1)}/` : outer
    // Vuex refuses two getters of one name.
    const isFree = ([key]) =>
      !modules.some((each) => each.namespace === namespace && key in each.getters)
    const getters = Object.fromEntries(Object.entries(given[index].getters).filter(isFree))
    modules.push({ ...given[index], getters, path, namespace })
  }
  return modules
}

const namesOf = (modules, kind) =>
  modules.flatMap((each) => Object.keys(each[kind]).map((key) => each.namespace + key))
const stateAt = (root, { path }) => [root, ...path].join('.')

function optionsOf(own, modules, children) {
  const before = (kind, key) => Object.keys(own[kind]).filter((each) => each < key)
  const getter = (key, { form, other }) =>
    at(
      [
        `${key}: (state) => state.${key === 'c' ? 'a' : key}`,
        `${key}({ a, b }) { return a * 2 + b }`,
        `${key}: (state, getters) => state.list.length + ${before('getters', key).map((each) => `getters.${each}`)[0] ?? 1}`,
        `${key}: (_, __, rootState) => ${stateAt('rootState', at(modules, other))}.a + 100`,
        `${key}(state, { ${before('getters', key)[0] ?? ''} }) { return [state.b, ${before('getters', key)[0] ?? 0}].join() }`,
      ],
      form,
    )
  const mutation = (key, { form }) =>
    at(
      [
        `${key}(state, payload) { state.a += payload.n }`,
        `${key}: (state, { n }) => (state.b = state.a * n)`,
        `${key}: function (state, { n }) { [n].forEach(function (each) { state.list.push(each) }) }`,
        `${key}(state, { n }) { state.added = n; return 'ignored' }`,
        `${key}: ({ list }, { n }) => list.unshift(n)`,
      ],
      form,
    )
  function action(key, { form, other }) {
    const [local] = Object.keys(own.mutations)
    const any = at(namesOf(modules, 'mutations'), other)
    const read = at(namesOf(modules, 'getters'), other)
    const [earlier] = before('actions', key).filter(
      (each) =>
        namesOf(modules, 'actions').filter((one) => one === own.namespace + each).length === 1,
    )
    return at(
      [
        `${key}: ({ state }, { n }) => state.a + n`,
        local && `${key}: ({ commit }, payload) => commit('${local}', payload)`,
        local &&
          `${key}(context, { n }) { return new Promise(function (resolve) { context.commit({ type: '${local}', n }); resolve(context.state.b) }) }`,
        any &&
          `async ${key}({ commit, rootState }, { n }) { await null; commit('${any}', { n: n + 1 }, { root: true }); return ${stateAt('rootState', at(modules, other))}.a }`,
        any && `${key}(_, payload) { this.commit('${any}', payload) }`,
        read &&
          `${key}(context) { const { rootGetters, state } = context; return [rootGetters['${read}'], state.b] }`,
        earlier &&
          `${key}: ({ dispatch }, payload) => dispatch('${earlier}', payload).then((result) => [result])`,
      ].filter(Boolean),
      form,
    )
  }
  const state = '{ a: 1, b: 2, list: [] }'
  const listed = (kind, write) =>
    `${kind}: {\n${Object.entries(own[kind])
      .map(([key, each]) => `    ${write(key, each)},\n`)
      .join('')}  },`
  return `{
  ${own.path.length ? `namespaced: ${own.namespaced}` : 'strict: true'},
  state: ${own.layout % 3 ? `() => (${state})` : state},
  ${listed('getters', getter)}
  ${listed('mutations', mutation)}
  ${listed('actions', action)}
  modules: { ${children.join(', ')} },
}`
}

function filesOf(modules, steps) {
  const files = {}
  function write(own) {
    const imports = []
    const children = modules
      .filter(({ path }) => path.length && path.slice(0, -1).join() === own.path.join())
      .map((child) => {
        const key = child.path.at(-1)
        const written = write(child)
        if (child.layout % 2)
          return (imports.push(...written.imports), `${key}: ${written.options}`)
        files[`${key}.js`] = `${written.imports.join('\n')}\nexport default ${written.options}\n`
        return (imports.push(`import ${key} from './${key}.js'`), key)
      })
    return { imports, options: optionsOf(own, modules, children) }
  }
  const { imports, options } = write(modules[0])
  const senders = ['mutations', 'actions'].flatMap((kind) =>
    namesOf(modules, kind).map((type) => [kind, type]),
  )
  const calls = (senders.length ? steps : []).map((step) => {
    const [kind, type] = at(senders, step)
    const args = step % 2 ? `'${type}', { n: ${step % 7} }` : `{ type: '${type}', n: ${step % 7} }`
    return `log(${kind === 'actions' ? `await store.dispatch(${args}).then((result) => result)` : `store.commit(${args})`})`
  })
  const reads = [
    ...modules.flatMap((each) =>
      ['a', 'b', 'list', 'added'].map((key) => `${stateAt('store.state', each)}.${key}`),
    ),
    ...namesOf(modules, 'getters').map((type) => `store.getters['${type}']`),
  ]
  return {
    ...files,
    'store.js': `import { createStore } from 'vuex'\n${imports.join('\n')}\nexport default createStore(${options})\n`,
    'main.js': `import { createApp } from 'vue'
import store from './store.js'
const log = (result) => console.log(JSON.stringify([result, ${reads.join(', ')}]))
log('before the app')
createApp({}).use(store)
${calls.join('\n')}
`,
  }
}

const app = fc
  .tuple(fc.tuple(module, module, module, module), fc.array(pick, { minLength: 10, maxLength: 10 }))
  .map(([modules, steps]) => filesOf(describeModules(modules), steps))

const SETTINGS = { seed: Number(process.env.SEED ?? 24), endOnFailure: true }

test.concurrent(
  'all of a store moves, and gives the same states, getters and results',
  async ({ expect }) => {
    const property = fc.asyncProperty(app, async (files) => {
      const root = makeProject(files)
      const before = await outputOf(root)
      const { modules } = migrate(root, { write: true })
      expect(
        modules.flatMap(({ reasons }) => reasons),
        listing(root),
      ).toEqual([])
      expect(await outputOf(root), listing(root)).toBe(before)
      expect(listing(root)).not.toMatch(/vuex/i)
    })
    await fc.assert(property, { ...SETTINGS, numRuns: Number(process.env.RUNS ?? 12) })
  },
)

test('so it does after each step, when it moves a module at a time', async () => {
  const order = fc.shuffledSubarray(['root', 'one', 'one/inner', 'two'], { minLength: 4 })
  let moves = 0
  const property = fc.asyncProperty(app, order, async (files, names) => {
    const root = makeProject(files)
    const before = await outputOf(root)
    for (const modules of [...names.map((each) => [each]), []]) {
      const report = migrate(root, { modules, write: true })
      if (modules.length && report.files.length) moves++
      if (report.files.length) expect(await outputOf(root), listing(root)).toBe(before)
    }
    expect(listing(root)).not.toMatch(/from 'vuex'/)
  })
  await fc.assert(property, { ...SETTINGS, numRuns: Number(process.env.RUNS ?? 6) })
  expect(moves).toBeGreaterThan(5)
})
