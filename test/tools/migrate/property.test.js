// Made-up stores behave the same after a migration, whole and a module at a time.
import fc from 'fast-check'
import { migrate } from 'unplugin-vuex-asr/api'
import { describe, expect, test } from 'vitest'
import { forVue2, listing, logOf } from '../../support/migration.js'
import { makeProject } from '../../support/paths.js'
import { HOMES } from '../../support/toolchains.js'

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

function describeModules(given, { isUnsure, start }) {
  const modules = []
  for (const [index, path] of PATHS.entries()) {
    const outer =
      modules.find((each) => each.path.join() === path.slice(0, -1).join())?.namespace ?? ''
    const namespace = path.length && given[index].namespaced ? `${outer}${path.at(-1)}/` : outer
    // Vuex refuses two getters of one name.
    const isFree = ([key]) =>
      !modules.some((each) => each.namespace === namespace && key in each.getters)
    const getters = Object.fromEntries(Object.entries(given[index].getters).filter(isFree))
    modules.push({
      ...given[index],
      getters,
      path,
      namespace,
      isUnsure,
      isFactory: start === 'factory',
    })
  }
  return modules
}

const isRootAction = (kind, { other }) => kind === 'actions' && other % 8 === 0
const namesOf = (modules, kind) =>
  modules.flatMap((each) =>
    Object.entries(each[kind]).map(([key, entry]) =>
      isRootAction(kind, entry) ? key : each.namespace + key,
    ),
  )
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
        `${key}(state, { n }) { state.b++; refuseOdd(n); state.a++ }`,
      ],
      form,
    )
  function action(key, { form, other }) {
    const [local] = Object.keys(own.mutations)
    const any = at(namesOf(modules, 'mutations'), other)
    const read = at(namesOf(modules, 'getters'), other)
    const [earlier] = before('actions', key).filter(
      (each) =>
        !isRootAction('actions', own.actions[each]) &&
        namesOf(modules, 'actions').filter((one) => one === own.namespace + each).length === 1,
    )
    if (isRootAction('actions', { other }))
      return `${key}: { root: true, handler: ({ state }, { n }) => log('root', state.b + n) }`
    return at(
      [
        `${key}({ state }, { n }) { refuseOdd(n); log('even', state.a) }`,
        earlier &&
          `${key}({ dispatch, state }, payload) { dispatch('${earlier}', payload); log('went on', state.b) }`,
        `${key}: ({ state }, { n }) => state.a + n`,
        local && `${key}: ({ commit }, payload) => commit('${local}', payload)`,
        local &&
          `${key}(context, { n }) { return new Promise(function (resolve) { context.commit({ type: '${local}', n }); resolve(context.state.b) }) }`,
        any &&
          `async ${key}({ commit, rootState }, { n }) { await null; commit('${any}', { n: n + 1 }, { root: true }); return ${stateAt('rootState', at(modules, other))}.a }`,
        any && `${key}(_, payload) { this.commit('${any}', payload) }`,
        read &&
          `${key}(context) { const { rootGetters, state } = context; return [rootGetters['${read}'], state.b] }`,
        ...(own.isUnsure
          ? [
              local && `${key}: ({ commit }, payload) => commit(same('${local}'), payload)`,
              local && `${key}: (context, payload) => same(context).commit('${local}', payload)`,
              local && `${key}: same(({ commit }, payload) => commit('${local}', payload))`,
              `${key}: ({ rootState }) => JSON.stringify(rootState)`,
            ]
          : []),
        earlier &&
          `${key}: ({ dispatch }, payload) => dispatch('${earlier}', payload).then((result) => [result])`,
      ].filter(Boolean),
      form,
    )
  }
  const state = '{ a: 1, b: 2, list: [shared.count] }'
  const listed = (kind, write) =>
    `${kind}: {\n${Object.entries(own[kind])
      .map(([key, each]) => `    ${write(key, each)},\n`)
      .join('')}  },`
  return `{
  ${own.path.length ? `namespaced: ${own.namespaced}` : 'strict: true'},
  state: ${own.layout % 3 || own.isFactory ? `() => (${state})` : state},
  ${listed('getters', getter)}
  ${listed('mutations', mutation)}
  ${listed('actions', action)}
  modules: { ${children.join(', ')} },
}`
}

/** What a module's file may do as it loads, and how it may lead back to the store or to another module. */
const AT_LOAD = [
  '',
  `log('loads', ++shared.count)`,
  'shared.count *= 2',
  `import './early.js'`,
  `import { LIMIT } from './limits.js'\nconst most = LIMIT + shared.count\nexport const mostOf = () => most`,
]
const SHARED = `import { refuseOdd, same, shared } from './shared.js'`
const SUBSCRIBERS = `store.subscribe(({ type, payload }, state) => log('heard', type, payload, state))
store.subscribeAction({ before: ({ type }) => log('before', type), after: ({ type }) => ended.push(type) })`

function filesOf(modules, steps, { isUnsure, isHeard, isSaved, isEarlyFirst, start }) {
  const isFactory = start === 'factory'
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
        const top = [SHARED, ...written.imports, at(AT_LOAD, child.layout >> 1)].filter(
          (line) => !isFactory || !line.includes('early'),
        )
        files[`${key}.js`] = `${top.join('\n')}\nexport default ${written.options}\n`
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
    const name = isUnsure && step % 3 === 0 ? `same('${type}')` : `'${type}'`
    const args = step % 2 ? `${name}, { n: ${step % 7} }` : `{ type: '${type}', n: ${step % 7} }`
    const target = isFactory && step % 5 < 2 ? 'other' : 'store'
    const call =
      kind === 'actions'
        ? `show(await ${target}.dispatch(${args}).catch(() => 'rejected'))`
        : `${target}.commit(${args}); show()`
    return `try { ${call} } catch { show('threw') }`
  })
  const reads = [
    ...modules.flatMap((each) =>
      ['a', 'b', 'list', 'added'].map((key) => `${stateAt('store.state', each)}.${key}`),
    ),
    ...namesOf(modules, 'getters').map((type) => `store.getters['${type}']`),
  ]
  const saved =
    '{ a: 7, b: 8, list: [], one: { a: 3, b: 4, list: [9], inner: { a: 5, b: 6, list: [] } }, two: { a: 0, b: 1, list: [] } }'
  const early = isFactory ? '' : `import { read } from './early.js'`
  const stores = `const store = makeStore()\nconst other = makeStore()\nconst read = () => [${reads.join(', ').replaceAll('store.', 'other.')}]`
  // The circle only loads if it is entered at boot.js, which reads the store through a class.
  const circle = start === 'circle' && {
    'boot.js': `import { Reader } from './reader.js'\nexport const name = () => 'boot'\nlog('boot', new Reader().value)\n`,
    'reader.js': `import store from './store.js'\nexport class Reader { constructor() { this.value = store.state.a } }\n`,
  }
  const exported = isFactory ? 'export const makeStore = () =>\n' : 'export default '
  return {
    ...files,
    ...circle,
    'shared.js': `export const shared = { count: 1 }\nexport const same = (value) => [value][0]\nexport function refuseOdd(n) { if (n % 2) throw new Error('odd') }\n`,
    'limits.js': `import { shared } from './shared.js'\nexport const LIMIT = ++shared.count\n`,
    'early.js': isFactory
      ? ''
      : `import store from './store.js'\nexport const read = () => ${stateAt('store.state', at(modules, steps[0]))}.a\n`,
    'view.js': `export default { render() { log('renders', ${stateAt('this.$store.state', at(modules, steps[1]))}.b) } }\n`,
    'store.js': `import { createStore } from 'vuex'\n${SHARED}\n${imports.join('\n')}\n${circle ? `import './boot.js'` : ''}\n${exported}createStore(${options})\n`,
    'main.js': `import { createApp } from 'vue'
import view from './view.js'
${circle ? `import './boot.js'` : ''}
${isEarlyFirst ? early : ''}
import './limits.js'
import ${isFactory ? '{ makeStore }' : 'store'} from './store.js'
${isEarlyFirst ? '' : early}
${SHARED}
process.on('unhandledRejection', () => {})
${isFactory ? stores : ''}
const ended = []
const show = (result) => log([result, read(), ended.splice(0).sort(), ${reads.join(', ')}])
${isHeard ? SUBSCRIBERS : ''}
${isSaved ? `store.replaceState(${saved})` : ''}
show('before the app')
${calls.join('\n')}
createApp(view).use(store).mount(el)
`,
  }
}

const modules = fc.tuple(module, module, module, module)
const steps = fc.array(pick, { minLength: 10, maxLength: 10 })
const flag = fc.boolean()
const traits = fc.record({
  isUnsure: flag,
  isHeard: flag,
  isSaved: flag,
  isEarlyFirst: flag,
  start: fc.constantFrom('plain', 'factory', 'circle'),
})
const app = fc
  .tuple(modules, steps, traits)
  .map(([given, calls, own]) => filesOf(describeModules(given, own), calls, own))

const settingsFor = (version, runs) => ({
  seed: Number(process.env.SEED ?? 24) + version,
  numRuns: Number(process.env.RUNS ?? runs),
  endOnFailure: true,
})

describe.each([3, 2])('on Vue %i', (version) => {
  const projectOf = (files) => makeProject(version === 2 ? forVue2(files) : files, HOMES[version])

  test('all of a store moves, and gives the same states, getters, results and events', async () => {
    const property = fc.asyncProperty(app, async (files) => {
      const root = projectOf(files)
      const before = await logOf(root, version)
      const { modules, left } = migrate(root, { write: true })
      expect(
        modules.flatMap(({ reasons }) => reasons),
        listing(root),
      ).toEqual([])
      expect(await logOf(root, version), listing(root)).toBe(before)
      expect(/vuex/i.test(listing(root)), listing(root)).toBe(left.length > 0)
    })
    await fc.assert(property, settingsFor(version, 8))
  })

  test('so it does after each step, when it moves a module at a time', async () => {
    const order = fc.shuffledSubarray(['root', 'one', 'one/inner', 'two'], {
      minLength: 2,
      maxLength: 2,
    })
    const property = fc.asyncProperty(app, order, async (files, names) => {
      const root = projectOf(files)
      const before = await logOf(root, version)
      for (const modules of [...names.map((each) => [each]), []]) {
        const report = migrate(root, { modules, write: true })
        expect(
          report.modules.flatMap(({ reasons }) => reasons),
          listing(root),
        ).toEqual([])
        expect(await logOf(root, version), listing(root)).toBe(before)
      }
    })
    await fc.assert(property, settingsFor(version, 3))
  })
})
