import { execFileSync } from 'node:child_process'
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Linter } from 'eslint'
import { check, migrate } from 'unplugin-vuex-asr/api'
import { describe, expect, test } from 'vitest'
import { vuexAsr } from '../../support/command.js'
import { listing, outputOf, pagesOf, textsIn } from '../../support/migration.js'
import { makeProject, ROOT } from '../../support/paths.js'
import { HOMES } from '../../support/toolchains.js'
import { tsconfig, vueTsc } from '../../support/typed.js'

function copyShop(version) {
  const root = makeProject({}, HOMES[version])
  cpSync(join(ROOT, 'test/tools/migrate/shop'), root, { recursive: true })
  if (version === 3) return root
  const edit = (file, change) =>
    writeFileSync(join(root, file), change(readFileSync(join(root, file), 'utf8')))
  edit('main.js', (text) =>
    text
      .replace('{ createApp }', 'Vue')
      .replace(
        /createApp\(App.*/,
        `new Vue({ store, render: (h) => h(App) }).$mount(document.body.appendChild(document.createElement('p')))`,
      ),
  )
  edit(
    'store/index.js',
    (text) =>
      `import Vue from 'vue'\n${text.replace('{ createStore }', 'Vuex').replace('export default createStore', 'Vue.use(Vuex)\n\nexport default new Vuex.Store')}`,
  )
  edit('UserView.vue', (text) =>
    text
      .replace(`{ useStore } from 'vuex'`, `store from './store/index.js'`)
      .replace('const store = useStore()\n', ''),
  )
  return root
}

describe.each([3, 2])('an app on Vue %i behaves as before', (version) => {
  test.for([[[]], [['cart']], [['user'], ['root', 'theme'], []]])(
    'after moving %j',
    async (steps) => {
      const root = copyShop(version)
      const before = await pagesOf(root, version)
      expect(new Set(before).size).toBe(5)
      for (const modules of steps) {
        const report = migrate(root, { modules, write: true })
        expect(report.modules.flatMap(({ reasons }) => reasons)).toEqual([])
        expect(await pagesOf(root, version), listing(root)).toEqual(before)
        expect(check(root).diagnostics).toEqual([])
        expect(migrate(root, { modules }).files).toEqual([])
      }
      if (!steps.at(-1).length) expect(listing(root)).not.toContain(`'vuex'`)
      if (steps.length === 1)
        await expect(listing(root)).toMatchFileSnapshot(
          `../../snapshots/migrate/vue${version}-${steps[0][0] ?? 'all'}.txt`,
        )
    },
  )
})

const MODULE = `{ namespaced: true, state: { n: 0 }, getters: { twice: (state) => state.n * 2 }, mutations: { add(state) { state.n++ } } }`
const appWith = (code, options = '', before = '') => ({
  'a.js': `export default ${MODULE}\n`,
  'b.js': `export default ${MODULE}\n`,
  'store.js': `import { createStore } from 'vuex'\nimport a from './a.js'\nimport b from './b.js'\n${before}\nexport default createStore({ modules: { a, b }, ${options} })\n`,
  'main.js': `import { createApp } from 'vue'\nimport store from './store.js'\ncreateApp({}).use(store)\n${code}\n`,
})
const PERSIST = `import persist from 'vuex-persistedstate'`
const ADD = `store.commit('a/add')\nconsole.log(store.state.a.n)`
const SPREAD = {
  ...appWith(ADD),
  'part.js': `export default ${MODULE}\n`,
  'a.js': `import part from './part.js'
export default { namespaced: true, state: { ...part.state }, getters: part.getters, mutations: { ...part.mutations } }\n`,
}
const TWO_APPS = {
  ...appWith(ADD),
  'other/store.js': `import { createStore } from 'vuex'\nexport default createStore({ modules: { a: ${MODULE} } })\n`,
  'other/view.js': `export default { render() { this.$store.commit('a/add'); return String(this.$store.state.a.n) } }\n`,
  'other/main.js': `import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import store from './store.js'
const { default: view } = await import('./view.js')
console.log(await renderToString(createSSRApp(view).use(store)))\n`,
}

const withA = (text) => ({ ...appWith(''), 'a.js': text })

const withWidgets = (manifest, code) => ({
  ...appWith(''),
  'view.js': `import { named } from 'widgets'\nexport default { mixins: [named] }`,
  'node_modules/widgets/package.json': JSON.stringify({ name: 'widgets', ...manifest }),
  'node_modules/widgets/index.js': code,
})

describe('every module moves, and the bridge serves', () => {
  test.for(
    Object.entries({
      'a name that is chosen at run time': [
        appWith('store.commit(`a/${name}`)'),
        'changing-name a',
      ],
      'any such name': [appWith('store.commit(name)'), 'changing-name a b'],
      'a ternary between two modules': [
        appWith(`store.commit(mine ? 'a/add' : 'b/add')`),
        'changing-name a b',
      ],
      'a name that the store lacks': [appWith(`store.commit('a/ad')`), 'unknown-name'],
      'an escape of the store': [appWith('window.store = store'), 'escape a b'],
      'an escape of its state': [appWith('send(store.state)'), 'whole-state a b'],
      'an escape that is said to reach no module': [
        appWith('window.store = store // vuex-asr reaches: none'),
        'escape',
      ],
      'an import() of the store': [appWith(`import('./store.js')`), 'escape a b'],
      'a helper that a file exports from Vuex': [
        appWith(`export { mapGetters } from 'vuex'`),
        'escape a b',
      ],
      'a watcher whose function stands elsewhere': [
        appWith('const read = (all) => all.a.n\nstore.watch(read, () => {})'),
        'escape a b',
      ],
      'a subscriber': [appWith('store.subscribe(() => {})'), 'subscriber a b'],
      'a subscriber that is said to reach no module': [
        appWith('// vuex-asr reaches: none\nstore.subscribe(() => {})'),
        'subscriber',
      ],
      persistence: [appWith('', 'plugins: [persist()]', PERSIST), 'plugin a b'],
      'persistence in one kind of build': [
        appWith('', `plugins: [1].length ? [] : [persist()]`, PERSIST),
        'plugin a b',
      ],
      'persistence that is added to a list': [
        appWith('', 'plugins', `${PERSIST}\nconst plugins = []\nplugins.push(persist())`),
        'plugin a b',
      ],
      'a call on something that may be the store': [appWith(`bus.commit('a/add')`), 'unfollowed a'],
      'an import that leads nowhere': [
        appWith(`import shop from '#shop/store'\nshop.commit(name)`),
        'unresolved-import a b',
      ],
      'a helper that is not rewritten': [
        appWith(`import { Getter } from 'vuex-class'\nclass View { @Getter('a/twice') twice }`),
        'other-helper a',
      ],
      "a file that doesn't parse": [
        { ...appWith(''), 'broken.js': 'this.$store.commit(' },
        'unreadable-file a b',
      ],
      'a component that an app with another store has too': [
        { ...TWO_APPS, 'main.js': `${TWO_APPS['main.js']}import './other/view.js'\n` },
        'shared-file a',
      ],
      'a default value that reads a part of its context': [
        withA(
          `export default { state: { n: 0 }, actions: { go: ({ state: { n } }, by = n) => by } }`,
        ),
        'wrapped-handler a',
      ],
      'a functional template': [
        {
          ...appWith(''),
          'A.vue': '<template functional><p>{{ parent.$store.state.a.n }}</p></template>',
        },
        'template-member a',
      ],
      'a component whose computed properties may come from a spread': [
        {
          ...appWith(''),
          'A.vue':
            '<template><p>{{ $store.state.a.n }}</p></template><script>export default { ...base }</script>',
        },
        'template-member a',
      ],
      'two watchers that would get one name': [
        {
          ...appWith(''),
          'view.js': `export default { watch: { '$store.state.a.n'() {}, '$root.$store.state.a.n'() {} } }`,
        },
        'unusual-form a',
      ],
      'a template in a file of its own': [
        {
          ...appWith(''),
          'A.vue': '<template src="./a.html" />',
          'a.html': '<p>{{ $store.state.a.n }}</p>',
        },
        'still-vuex',
      ],
      "a root's options that are taken apart": [
        appWith(
          'export const shopOf = (root) => {\nconst { store } = root.$options\nreturn store\n}',
        ),
        'still-vuex',
      ],
      "the store's state on a value that can't be followed": [
        appWith('export const count = (name) => globalThis[name].state.a.n'),
        'still-vuex',
      ],
      'a package whose mixin reads $store': [
        withWidgets({}, 'export const named = { created() { this.$store.commit("a/add") } }'),
        'still-vuex',
      ],
      'a package that has Vuex as a peer': [
        withWidgets({ peerDependencies: { vuex: '*' } }, `export * from './named.js'`),
        'still-vuex',
      ],
      'a write to a getter': [appWith(`store.getters['a/twice'] = 1`), 'unusual-form a'],
      'a file that requires the store': [
        { ...appWith(''), 'old.cjs': `require('./store.js').default.commit('a/add')` },
        'unusual-form a',
      ],
      "a test that makes a store of the app's modules": [
        {
          ...appWith(''),
          'a.test.js': `import { createStore } from 'vuex'\nimport a from './a.js'\ncreateStore({ modules: { a } })`,
        },
        'test-store a b',
      ],
    }),
  )('%s', ([, [files, place]]) => {
    const root = makeProject(files)
    const { modules, left } = migrate(root, { store: join(root, 'store.js'), write: true })
    expect(modules.map(({ moved }) => moved)).toEqual([true, true])
    expect([...new Set(left.map((each) => [each.code, ...each.modules].join(' ')))]).toEqual([
      place,
    ])
    expect(textsIn(root)).toHaveProperty(['vuex-bridge.js'])
  })
})

describe('a module stays, untouched, for', () => {
  test.for(
    Object.entries({
      'a comment that names it': [
        appWith('send(store.state) // vuex-asr reaches: b'),
        'b',
        /Its comment says/,
      ],
      'a comment with a typo': [
        appWith('store.commit(name) // vuex-asr reaches: c'),
        'a b',
        /Its comment says/,
      ],
      'options that are put together': [
        withA(`export default { ...base, state: { n: 0 } }`),
        'a',
        /made by code|at run time/,
      ],
      'a state behind an accessor': [
        withA(`export default { get state() { return { n: 0 } } }`),
        'a',
        /made by code/,
      ],
      'a key that Pinia uses itself': [
        withA(`export default { state: { $id: 0 } }`),
        'a',
        /Pinia keeps/,
      ],
      'frozen state': [
        withA(`export default { state: Object.freeze({ n: 0 }) }`),
        'a',
        /no plain object/,
      ],
      'a saved state with no fallback': [
        withA(`export default { state: JSON.parse(localStorage.getItem('a')) }`),
        'a',
        /Give it a fallback/,
      ],
      'a use of its options': [
        appWith(`import a from './a.js'\nconsole.log(a.state)`),
        'a',
        /a second time/,
      ],
      'two Pinias of the app': [
        appWith(`import { createPinia } from 'pinia'\ncreatePinia()\ncreatePinia()`),
        'a b',
        /own Pinia/,
      ],
    }),
  )('%s', ([, [files, staying, message]]) => {
    const root = makeProject(files)
    const stayed = migrate(root, { write: true }).modules.filter(({ moved }) => !moved)
    expect(stayed.map(({ name }) => name).join(' ')).toBe(staying)
    for (const { name, reasons } of stayed) {
      expect(reasons[0]).toMatchObject({
        line: expect.any(Number),
        message: expect.stringMatching(message),
      })
      expect(textsIn(root)[`${name}.js`]).toBe(files[`${name}.js`])
    }
  })
})

describe('the bridge', () => {
  const FILES = appWith(
    `const name = process.argv[2] ?? 'add'\n${ADD}\nstore.commit(\`a/\${name}\`)\nconsole.log(store.state.a.n)`,
  )

  test('goes in the run after its last place is mended', async () => {
    const root = makeProject(FILES)
    expect(migrate(root, { write: true })).toMatchObject({
      left: [{ line: 9, column: 1 }],
      uses: { left: 0 },
    })
    const mended = textsIn(root)['main.js'].replace('`a/${name}`', `'a/add'`)
    writeFileSync(join(root, 'main.js'), mended)
    expect(migrate(root, { write: true })).toMatchObject({ left: [], uses: { moved: 1, left: 0 } })
    expect(await outputOf(root)).toBe('1\n2\n')
    expect(listing(root)).not.toMatch(/vuex/i)
  })

  test('stays for a trial, and tells once in development of each name that it serves', async () => {
    const hidden = `const hidden = createApp({}).use(store).config.globalProperties['$sto' + 're']`
    const root = makeProject(
      appWith(`${hidden}\nfor (const _ of [1, 2]) hidden['com' + 'mit']('b/add')\n${ADD}`),
    )
    expect(migrate(root, { write: true, keepBridge: true }).left).toEqual([])
    expect(await outputOf(root)).toBe('1\n')
    expect(await outputOf(root, 'main.js', 'development')).toBe(
      '[vuex-bridge] The mutation "add" of "b" was reached through Vuex.\n1\n',
    )
    expect(migrate(root).files.join()).toContain('vuex-bridge.js')
  })

  test('keeps an action whose name a loaded state has as a key', async () => {
    const root = makeProject({
      ...appWith(`${ADD}\nconsole.log(store.state.a.add)`),
      'node_modules/saved/package.json':
        '{ "name": "saved", "type": "module", "main": "index.js" }',
      'node_modules/saved/index.js': `export default { add: 'saved' }`,
      'a.js': `import saved from 'saved'\nexport default ${MODULE.replace('{ n: 0 }', '{ ...saved, n: 0 }')}`,
    })
    migrate(root, { write: true, keepBridge: true })
    expect(await outputOf(root)).toBe('1\nsaved\n')
  })

  test("says what to do in a store that doesn't have it", async () => {
    const root = makeProject(FILES)
    migrate(root, { write: true })
    writeFileSync(
      join(root, 'other.js'),
      `import { createStore } from 'vuex'\nimport a from './a.js'\ncreateStore({ modules: { a } })`,
    )
    await expect(outputOf(root, 'other.js')).rejects.toThrow('createStore(withPinia(options))')
  })
})

test('a store takes its name from its id, or from --name', async () => {
  const root = makeProject({
    ...appWith(
      `store.commit('userModule/add')\nconsole.log(store.state.userModule.n, store.state.n)`,
      'state: { n: 5 }',
    ),
    'store.js': appWith('', 'state: { n: 5 }')['store.js'].replace(
      '{ a, b }',
      '{ userModule: a, appStore: b }',
    ),
  })
  expect(vuexAsr(root, ['migrate', '--write', '--name', 'root=main']).status).toBe(0)
  expect(listing(root).match(/(?<=export const )use\w+/g)).toEqual([
    'useUserStore',
    'useAppStore',
    'useMainStore',
  ])
  expect(await outputOf(root)).toBe('1 5\n')
})

describe('all moves, and the app prints the same, with', () => {
  const SWITCH = `export default {
  namespaced: true,
  state: { isOn: false, log: [] },
  mutations: {
    on(state, by) { state.isOn = true; state.log.push(by) },
    off(state) { state.isOn = false },
  },
  actions: {
    on: (_, by) => \`on \${by}\`,
    toggle({ commit, state }, by) { commit(state.isOn ? 'off' : 'on', by) },
  },
}\n`

  test.for(
    Object.entries({
      'ternaries of names that one module answers': [
        {
          ...appWith(`const [ON, TOGGLE] = [0, 1]
const TOGGLES = 'a/toggle'
for (const by of [ON, TOGGLE, TOGGLE, TOGGLE]) {
  const send = () => {
    const name = by === ON ? 'a/on' : TOGGLES
    return store.dispatch(name, by, { root: true })
  }
  console.log(await send(), store.state.a.isOn)
}
store.commit((store.state.a.isOn ? 'a/off' : ON ? 'a/off' : 'a/on'))
console.log(store.state.a.isOn, store.state.a.log.join())`),
          'a.js': SWITCH,
        },
        'on 0 false\nundefined true\nundefined false\nundefined true\nfalse 1,1\n',
      ],
      'a member that the app has put on the store': [
        {
          ...appWith(
            `store.$http = { get: async () => 7 }\nawait store.dispatch('a/load')\nconsole.log(store.state.a.n)`,
          ),
          'a.js': `export default { namespaced: true, state: { n: 0 }, actions: { async load({ state }) { state.n = await this.$http.get() } } }`,
        },
        '7\n',
      ],
      'the store as its own fallback': [
        appWith(
          `const view = { $store: store }\nconst either = view.$store || store\neither.commit('a/add')\nconsole.log(either.state.a.n)`,
        ),
        '1\n',
      ],
      'a file of actions that has none yet': [
        {
          ...appWith(ADD),
          'a.js': `import * as actions from './actions.js'\nexport default ${MODULE.replace('{ n: 0 }', '{ n: 0 }, actions')}`,
          'actions.js': '/* export function someAction() {} */\n',
        },
        '1\n',
      ],
      "a module's file that nothing imports": [
        {
          ...appWith(ADD),
          'old.js': `export const actions = { go({ commit }) { commit('a/add') } }`,
        },
        '1\n',
      ],
      "a module's file whose import is commented out": [
        {
          ...appWith(ADD, '', `// import { actions } from './old.js'`),
          'old.js': `export const actions = { go({ commit }) { commit('a/add') } }`,
        },
        '1\n',
      ],
      'tables that are members of another object': [SPREAD, '1\n'],
      "Vuex's logger in one kind of build": [
        appWith(
          ADD,
          'plugins: [debug && log()].filter(Boolean)',
          `import { createLogger as log } from 'vuex'\nconst debug = false`,
        ),
        '1\n',
      ],
      'a plugin that a function of its own makes': [
        appWith(ADD, 'plugins: [make()]', 'const make = () => (given) => {}'),
        '1\n',
      ],
      'a function that hands the store to itself': [
        appWith(`function add(given, times) {
  given.commit('a/add')
  if (times > 1) add(given, times - 1)
}
add(store, 3)
console.log(store.state.a.n)`),
        '3\n',
      ],
      'a module that is the exports of its file': [
        {
          ...appWith(`await store.dispatch('a/go')\nconsole.log(store.getters['a/twice'])`),
          'store.js': appWith('')['store.js'].replace('import a', 'import * as a'),
          'a.js': `export const namespaced = true
export const state = { n: 0 }
export const getters = { twice: (state) => state.n * 2 }
export const mutations = { add(state) { state.n++ } }
export const actions = { go: ({ commit }) => commit('add') }\n`,
        },
        '2\n',
      ],
      'a context whose member is marked as unused': [
        { ...appWith(ADD), 'b.js': `export default { actions: { go({ _commit }) {} } }` },
        '1\n',
      ],
    }),
  )('%s', async ([, [files, output]]) => {
    const root = makeProject(files)
    expect(await outputOf(root)).toBe(output)
    const { modules } = migrate(root, { write: true })
    expect(modules).toMatchObject([
      { moved: true, reasons: [] },
      { moved: true, reasons: [] },
    ])
    expect(await outputOf(root), listing(root)).toBe(output)
  })
})

describe('functions that are handed a part of the store', () => {
  const FILES = {
    ...appWith(`import { total } from './helpers.js'
console.log(await store.dispatch('a/go', 2), store.getters['a/sum'], total(store.state, 10))`),
    'helpers.js': `export const total = (rootState, more) => rootState.a.n + other(rootState) + more
const other = rootState => rootState.b.n
export function both(by, { commit, state }, getters) {
  commit('add', by)
  commit('b/add', null, { root: true })
  return state.n + getters.sum
}\n`,
    'a.js': `import { both, total } from './helpers.js'
export const addTwice = (commit, by) => {
  commit('add', by)
  commit('add', by)
}
export default {
  namespaced: true,
  state: { n: 0 },
  getters: { sum: (state, getters, rootState) => total(rootState, 0) },
  mutations: { add(state, by) { state.n += by } },
  actions: {
    go(context, by) {
      addTwice(context.commit, by)
      return both(by, context, context.getters)
    },
  },
}\n`,
    'tests/total.test.js': `import { total } from '../helpers.js'\ntotal({ a: {}, b: {} }, 0)\n`,
  }

  test.for([[[]], [['a']], [['b']]])('behave the same after moving %j', async ([modules]) => {
    const root = makeProject(FILES)
    expect(await outputOf(root)).toBe('13 7 17\n')
    expect(migrate(root, { modules, write: true }).left).not.toEqual([])
    expect(await outputOf(root), listing(root)).toBe('13 7 17\n')
    expect(textsIn(root)['helpers.js']).toBe(FILES['helpers.js'])
    if (!modules.length)
      await expect(listing(root)).toMatchFileSnapshot('../../snapshots/migrate/handed.txt')
  })
})

test('a Pinia store that has the Vuex store as a member is checked and rewritten', async () => {
  const withGetter = (name) => ({
    ...appWith(''),
    'own.js': `import { defineStore } from 'pinia'
export const useOwn = defineStore('own', { actions: { read() { return this.$vuex.getters['${name}'] } } })\n`,
    'main.js': `import { createPinia } from 'pinia'
import { createApp, markRaw } from 'vue'
import { useOwn } from './own.js'
import store from './store.js'
const pinia = createPinia()
pinia.use(() => ({ $vuex: markRaw(store) }))
createApp({}).use(store).use(pinia)
store.commit('a/add')
console.log(useOwn().read())\n`,
  })
  expect(check(makeProject(withGetter('a/twise'))).diagnostics).toMatchObject([
    { message: expect.stringContaining('a/twice') },
  ])
  const root = makeProject(withGetter('a/twice'))
  expect(await outputOf(root)).toBe('2\n')
  expect(migrate(root, { write: true }).modules).toMatchObject([{ moved: true }, { moved: true }])
  expect(await outputOf(root), listing(root)).toBe('2\n')
})

test.for([
  ['4.46.0', true],
  ['5.90.0', false],
])('a note gives webpack %s the rule that Pinia needs: %s', ([version, isNeeded]) => {
  const webpack = { 'node_modules/webpack/package.json': JSON.stringify({ version }) }
  const { notes } = migrate(makeProject({ ...appWith(''), ...webpack }))
  expect(notes.join().includes(`{ test: /\\.mjs$/, type: 'javascript/auto' }`)).toBe(isNeeded)
})

test('an app beside it that has a store of its own is left alone', async () => {
  const root = makeProject(TWO_APPS)
  const { modules, files } = migrate(root, { store: join(root, 'store.js'), write: true })
  expect(modules.map(({ moved }) => moved)).toEqual([true, true])
  expect(files.filter((file) => file.includes('other'))).toEqual([])
  expect([await outputOf(root), await outputOf(root, 'other/main.js')]).toEqual(['1\n', '1\n'])
})

test('imports and helpers that ask nothing of Vuex go with it', async () => {
  const root = makeProject({
    ...appWith(''),
    'idle.js': `import { mapGetters } from 'vuex'\nimport store from './store.js'\nexport default {}\n`,
    'view.js': `import { mapActions, mapMutations, mapState } from 'vuex'
import idle from './idle.js'
export default {
  mixins: [idle, { methods: mapActions([]) }],
  computed: { ...mapState({ n: (state) => state.a.n, next() { return this.n + 1 } }) },
  methods: {
    ...mapMutations([
      // 'later'
    ]),
  },
  render() { return String(this.next) },
}\n`,
    'main.js': `import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import store from './store.js'
import view from './view.js'
console.log(await renderToString(createSSRApp(view).use(store)))\n`,
  })
  expect(await outputOf(root)).toBe('1\n')
  migrate(root, { write: true })
  expect(await outputOf(root)).toBe('1\n')
  expect(listing(root)).not.toMatch(/'vuex'|import store/)
  expect(listing(root)).toContain("// 'later'")
})

test('no unused variable, second import or stray blank line is left for a linter', async () => {
  const root = makeProject({
    ...appWith(''),
    'a.js': `export const MOST = 9

const a = {
  namespaced: true,

  mutations: { add(state) { state.n++ } },

  actions: { go() {} },

  state: { n: 0 },

  getters: { twice: (state) => state.n * 2 },
}

export default a\n`,
    'view.js': `import { MOST } from './a.js'

export default {
  render() {
    const { $route: { meta }, $store: { getters } } = this
    return [MOST, meta, getters['a/twice']]
  },
}\n`,
  })
  migrate(root, { write: true })
  const texts = textsIn(root)
  expect(texts['a.js']).not.toMatch(/\n\n\n|\n\n\}|\n\n$/)
  expect(texts['view.js']).toContain('const { $route: { meta } } = this\n')
  expect(texts['view.js'].match(/.*\/a\.js.*/g)).toEqual([
    "import { MOST, useAStore } from './a.js'",
  ])
})

test('each place that is left has its own line in the written file, also in code that repeats itself', () => {
  const action = (at) => `go${at}(context, value) {
    context.commit('add')
    load(${at}).then(() => context.commit('add', value)).catch((error) => fail(context, error))
    this.$http.get(\`\${urlOf(this)}/${at}\`)
  },`
  const actions = [1, 2, 3, 4, 5, 6].map(action).join('\n')
  const root = makeProject(
    withA(
      `export default { namespaced: true, state: { n: 0 }, mutations: { add() {} }, actions: {\n${actions}\n} }`,
    ),
  )
  const { left } = migrate(root, { write: true })
  const lines = textsIn(root)['a.js'].split('\n')
  const expected = lines.flatMap((text, at) =>
    Array(text.match(/fail\(|\$http|urlOf/g)?.length ?? 0).fill(at + 1),
  )
  expect(expected).toHaveLength(18)
  expect(left.map(({ line }) => line)).toEqual(expected)
})

test('a name that is mapped twice gives no duplicate key', async () => {
  const root = makeProject({
    ...appWith(
      `const { default: view } = await import('./view.js')\nconsole.log(Object.values(view.computed).map((read) => read()))`,
    ),
    'view.js': `import { mapState } from 'vuex'
export default {
  computed: {
    own: () => 'first',
    ...mapState({ own: (state) => state.a.n + 1, twice: (state) => state.a.n + 2 }),
    ...mapState({ twice: (state) => state.a.n + 3 }),
  },
}\n`,
  })
  migrate(root, { write: true })
  expect(await outputOf(root)).toBe('[ 1, 3 ]\n')
  const rules = { 'no-dupe-keys': 'error' }
  expect(new Linter().verify(textsIn(root)['view.js'], { rules })).toEqual([])
})

test("the comments in a function's head are kept", async () => {
  const root = makeProject({
    ...appWith(`store.commit('a/add', 2)\nconsole.log(store.getters['a/plus'](1))`),
    'a.js': `export default {
  namespaced: true,
  state: { n: 0 },
  getters: {
    twice: (state) => state.n * 2,
    plus: (state, getters) =>
      /**
       * @param {number} more
       */
      (more) => getters.twice + more,
  },
  mutations: {
    add(state /* ours */, by) { state.n += by },
  },
  actions: {
    go: (
      // Not needed yet.
      context,
    ) => {
      return 1
    },
  },
}\n`,
  })
  migrate(root, { write: true })
  expect(await outputOf(root)).toBe('5\n')
  await expect(textsIn(root)['a.js']).toMatchFileSnapshot('../../snapshots/migrate/comments.txt')
})

test('a comment can say that a call is no use of the store', async () => {
  const bus = `const bus = { commit: console.log }\nbus.commit('a/add') // vuex-asr reaches: none`
  const root = makeProject(appWith(bus))
  expect(migrate(root, { write: true }).left).toEqual([])
  expect(await outputOf(root)).toBe('a/add\n')
  expect(listing(root)).not.toContain(`'vuex'`)
})

test('a comment can say that a value with a state is not the store', () => {
  const read = `export const size = (editor) => editor.state.a // vuex-asr reaches: none`
  const root = makeProject(appWith(read))
  expect(migrate(root, { write: true }).left).toEqual([])
  expect(listing(root)).not.toContain(`'vuex'`)
})

test('a note gives the place of a state name that the store lacks', () => {
  const { notes } = migrate(makeProject(appWith('console.log(store.state.a.count)')))
  expect(notes).toContainEqual(expect.stringMatching(/main\.js:4:27: .* no state "a\/count"/))
})

test('renders on a server share no state, where each makes its own store', async () => {
  const root = makeProject({
    'store.js': `import { createStore } from 'vuex'\nexport const makeStore = () => createStore({ modules: { a: ${MODULE.replace('{ n: 0 }', '() => ({ n: 0 })')} } })\n`,
    'main.js': `import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { makeStore } from './store.js'
const Page = {
  async serverPrefetch() { await new Promise((resolve) => setTimeout(resolve)); this.$store.commit('a/add') },
  render() { return String(this.$store.getters['a/twice']) },
}
function render() {
  const store = makeStore()
  return renderToString(createSSRApp(Page).use(store))
}
console.log((await Promise.all([render(), render()])).join())\n`,
  })
  expect(migrate(root, { write: true }).modules).toMatchObject([{ moved: true }])
  expect(await outputOf(root)).toBe('2,2\n')
  expect(listing(root)).not.toMatch(/vuex/)
})

test("a typed store still compiles, and keeps its file's format", async () => {
  const crlf = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`
  const root = makeProject({
    'tsconfig.json': tsconfig({}, { plugins: [] }),
    'src/shims.d.ts': `declare module 'vuex' { export * from '${join(ROOT, 'node_modules/vuex/types/index.d.ts').replaceAll('\\', '/')}' }`,
    'src/cart.ts': crlf(`import type { ActionTree, GetterTree, Module, MutationTree } from "vuex";

interface State {
	items: string[];
}

const state: State = { items: [] };

const getters: GetterTree<State, object> = {
	size: (state): number => state.items.length,
	isEmpty: (_, getters) => getters.size === 0,
};

const mutations: MutationTree<State> = {
	add(state, item: string): void {
		state.items.push(item);
	},
};

const actions: ActionTree<State, object> = {
	buy({ commit, state }, item): number {
		commit("add", item);
		return state.items.length;
	},
};

export const cart: Module<State, object> = { namespaced: true, state, getters, mutations, actions };
`),
    'src/main.ts': `import { createApp } from 'vue'\nimport store from './store'\ncreateApp({}).use(store)\nstore.dispatch('cart/buy', 'tea').then((size) => size.toFixed())\n`,
    'src/store.ts': `import { createStore } from 'vuex'\nimport { cart } from './cart'\nexport default createStore({ modules: { cart } })\n`,
  })
  expect(migrate(root, { write: true }).modules).toMatchObject([{ moved: true }])
  expect(await vueTsc(root), listing(root)).toEqual([])
  const text = textsIn(root)['src/cart.ts']
  expect(text).toMatch(/^\uFEFF/)
  expect(text).not.toMatch(/[^\r]\n/)
  await expect(text.slice(1).replaceAll('\r', '')).toMatchFileSnapshot(
    '../../snapshots/migrate/typed.txt',
  )
})

test('a function that starts below its key becomes a method at the level of the key', () => {
  const root = makeProject({
    ...appWith(''),
    'a.js': `export default {
  namespaced: true,
  state: { n: 0 },
  mutations: {
    add:
      (state) =>
        state.n++,
  },
}\n`,
  })
  migrate(root, { write: true })
  expect(textsIn(root)['a.js']).toContain('    add() {\n      this.n++\n    },\n')
})

test.for([
  ['new Vuex.Store', 'new Vue({ store })', 'pinia@2'],
  ['Vuex.createStore', 'Vue.createApp({}).use(store)', 'pinia'],
])('with nothing installed, %s tells which Pinia to install', ([maker, start, pinia]) => {
  const files = {
    'store.js': `import Vue from 'vue'\nimport Vuex from 'vuex'\nVue.use(Vuex)\nexport default ${maker}({ modules: { a: ${MODULE} } })`,
    'main.js': `import Vue from 'vue'\nimport store from './store.js'\n${start}`,
  }
  const root = makeProject(files, tmpdir())
  expect(migrate(root, { write: true }).notes).toContain(`Install Pinia: npm install ${pinia}`)
  expect(textsIn(root)['store.js'].includes('Vue.use(PiniaVuePlugin)')).toBe(pinia === 'pinia@2')
})

describe('the command', () => {
  const FILES = {
    ...appWith(`store.commit('a/add')`),
    'tests/a.test.js': `mount(View, { mocks: { $store: { commit() {} } } })`,
  }

  test('prints the diff and the plan, and changes nothing without --write', () => {
    const root = makeProject(FILES)
    const { status, stdout } = vuexAsr(root, ['migrate', 'a'])
    expect(stdout).toMatch(
      /\+useAStore\(pinia\)\.add\(\)[^]*moves {2}a\n[^]*npm install pinia[^]*tests\/a\.test\.js/,
    )
    expect([status, textsIn(root)]).toEqual([0, FILES])
  })

  test('prints JSON, and says by its exit code what happened', () => {
    const root = makeProject(appWith('store.commit(`a/${name}`)'))
    const { status, stdout } = vuexAsr(root, ['migrate', '--json'])
    expect(JSON.parse(stdout)).toMatchObject({
      modules: [
        { name: 'a', moved: true, reasons: [] },
        { name: 'b', moved: true, reasons: [] },
      ],
      left: [{ file: 'main.js', line: 4, column: 1, code: 'changing-name', modules: ['a'] }],
      uses: { moved: 4, left: 0 },
      files: ['a.js', 'b.js', 'store.js', 'vuex-bridge.js'],
    })
    expect(status).toBe(1)
    expect(vuexAsr(root, ['migrate', 'aa'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no module "aa"'),
    })
    expect(vuexAsr(makeProject({}), ['migrate']).status).toBe(2)
  })

  test('refuses a file with uncommitted changes unless forced, but not one that git does not track', () => {
    const root = makeProject(FILES)
    const git = (...args) =>
      execFileSync('git', ['-c', 'user.name=a', '-c', 'user.email=a@example.com', ...args], {
        cwd: root,
      })
    git('init', '-q')
    git('add', 'a.js', 'b.js')
    git('commit', '-qm', 'Start')
    writeFileSync(join(root, 'b.js'), `${FILES['b.js']}// edited\n`)
    expect(vuexAsr(root, ['migrate', 'a', '--write']).status).toBe(0)

    const before = textsIn(root)
    expect(vuexAsr(root, ['migrate', '--write'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('uncommitted changes: a.js, b.js'),
    })
    expect(textsIn(root)).toEqual(before)
    expect(vuexAsr(root, ['migrate', '--write', '--force']).status).toBe(0)
    expect(vuexAsr(root, ['migrate', '--write'])).toMatchObject({
      status: 0,
      stdout: 'Nothing is left to move.\n',
    })
  })

  test('restores what it had written when a write fails', () => {
    const root = makeProject(FILES)
    mkdirSync(join(root, 'elsewhere'))
    symlinkSync(join(root, 'elsewhere/missing/vuex-bridge.js'), join(root, 'vuex-bridge.js'))
    expect(vuexAsr(root, ['migrate', 'a', '--write'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Every file is as it was'),
    })
    expect(textsIn(root)).toEqual(FILES)
  })
})
