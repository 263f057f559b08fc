// Ways to write an app that a rewrite can easily change. Each is run before and after its move.
import { migrate } from 'unplugin-vuex-asr/api'
import { describe, expect, test } from 'vitest'
import { listing, pagesOf } from '../../support/migration.js'
import { makeProject } from '../../support/paths.js'
import { HOMES } from '../../support/toolchains.js'

const moduleOf = (parts, before = '') =>
  `${before}\nexport default { namespaced: true, ${parts} }\n`
const COUNTER = `state: () => ({ n: 1 }), getters: { twice: (state) => state.n * 2 },
  mutations: { add(state, by = 1) { state.n += by } }, actions: { go: ({ commit }, by) => commit('add', by) }`
const viewOf = (template, script = 'export default {}', attributes = '') =>
  `<template><div>${template}</div></template>\n<script${attributes}>\n${script}\n</script>\n`
const ADD = `<button @click="$store.commit('a/add')" />`

function filesOf({ main = '', options = '', afterStore = '', ...rest }, version) {
  const files = Object.entries(rest).filter(([key]) => key.includes('.'))
  const mount = `document.body.appendChild(document.createElement('p'))`
  return {
    'a.js': moduleOf(COUNTER),
    'b.js': moduleOf(COUNTER),
    'App.vue': viewOf('{{ $store.state.a.n }}'),
    'store.js': `import * as Vuex from 'vuex'
${version === 2 ? `import Vue from 'vue'` : ''}
import a from './a.js'
import b from './b.js'
${version === 2 ? 'Vue.use(Vuex)' : ''}
const store = ${version === 2 ? 'new Vuex.Store' : 'Vuex.createStore'}({ modules: { a, b }, ${options} })
${afterStore}
export default store\n`,
    'main.js': `import ${version === 2 ? 'Vue' : '{ createApp }'} from 'vue'
import App from './App.vue'
import store from './store.js'
${version === 2 ? `new Vue({ store, render: (h) => h(App) }).$mount(${mount})` : `createApp(App).use(store).mount(${mount})`}
async function main() {\n${main}\n}
main()\n`,
    ...Object.fromEntries(files),
  }
}

/** Each is an app, and a part of what it shows or logs. With `keepsVuex`, the bridge is to remain. */
const ON_BOTH = {
  'code in a directive name, a default value and a quoted key': {
    'b.js': moduleOf(`state: { 'a-b': 5 }`),
    'App.vue': viewOf(`${ADD}<i v-for="({ n = $store.state.a.n }) in [{}]" :key="n">{{ n }}</i>
      <i :[$store.state.a.n&&null]="1" :title="$store.state.b['a-b']">{{ $store.state.b['a-b'] }}</i>`),
    shows: '15,25',
  },
  watchers: {
    'App.vue': viewOf(
      ADD,
      `export default {
  computed: { shop() { return this.$store } },
  watch: { '$root.$store.state.a.n': (n) => console.log('root', n), 'shop.state.a': { deep: true, handler: ({ n }) => console.log('own', n) } },
  created() { this.$store.watch(({ a }, getters) => a.n + getters['b/twice'], (sum) => console.log('sum', sum)) },
}`,
    ),
    shows: '["root",2],["own",2],["sum",4]',
  },
  'a first state that depends on when it is made': {
    'b.js': moduleOf(
      'state: first',
      `function first() { return { user: window.user ?? 'nobody' } }`,
    ),
    main: `window.user = 'Ada'\nconsole.log(store.state.b.user)`,
    shows: 'nobody',
  },
}

const ON_VUE_3 = {
  'a class in the state': {
    'b.js': moduleOf('state: { Box: class { constructor(n) { this.n = n } } }'),
    main: 'console.log(new store.state.b.Box(7).n)',
    shows: '[7]',
  },
  "a style's v-bind()": {
    'App.vue': `${viewOf('', `export default { mounted() { console.log(this.$el.style.cssText.split(':')[1]) } }`)}<style>div { order: v-bind('$store.state.a.n') }</style>`,
    shows: ' 1;',
  },
  'functions and patterns in map helpers': {
    'App.vue': viewOf(
      '<button @click="addTwice(3)" />{{ own }} {{ sum }} {{ fixed }}',
      `import { mapMutations, mapState as state } from 'vuex'
export default {
  computed: {
    ...state('a', { own: ({ n }, { twice }) => Object.values({ n, twice }).join(), fixed: () => 'yes' }),
    ...state({ sum: ({ a, b }) => a.n + b.n }),
  },
  methods: mapMutations('a', { addTwice(commit, by) { commit('add', by * 2) } }),
}`,
    ),
    shows: '7,14 8 yes',
  },
  'a mapped mutation with a parameter that Vuex never passes': {
    'a.js': moduleOf(
      'state: { n: 1 }, mutations: { add(state, by, times = 1) { state.n += by * times } }',
    ),
    'App.vue': viewOf(
      '<button @click="[5, 5, 5].forEach(add)" />{{ $store.state.a.n }}',
      `import { mapMutations } from 'vuex'\nexport default { methods: mapMutations('a', ['add']) }`,
    ),
    shows: '16',
    keepsVuex: true,
  },
  'an action that throws before it has a promise': {
    'b.js': moduleOf(`actions: {
  go(_, step) {
    if (!step) throw new Error('no step')
    if (step === 1) return
    if (step === 2) return step++, step
    console.log('end') // The last.
  },
}`),
    main: `try { store.dispatch('b/go') } catch ({ message }) { console.log(message) }
for (const step of [1, 2, 3]) await store.dispatch('b/go', step).then(console.log)`,
    shows: '["no step"],[null],[3],["end"],[null]',
  },
  'files that do something as they load': {
    'api.js': `console.log('api')\nexport const send = () => {}\n`,
    'b.js': moduleOf('actions: { go: () => send() }', `import { send } from './api.js'`),
    afterStore: `store.commit('a/add')`,
    'App.vue': viewOf(
      '{{ first }}',
      `import store from './store.js'\nconst first = store.state.a.n\nexport default { data: () => ({ first }) }`,
    ),
    shows: '["api"],2',
  },
  'a plugin of its own': {
    options: `plugins: [(given) => given.commit('a/add', 8)]`,
    shows: '9',
    keepsVuex: true,
  },
  'a key that the root never had': {
    main: 'console.log(typeof store.state.gone)',
    shows: 'undefined',
    keepsVuex: true,
  },
  'the store from several calls, and all of the state in a variable': {
    'App.vue': viewOf(
      `<button @click="commit('a/add')" />{{ all.a.n + store.getters['b/twice'] }} {{ injected.state.a.n }}`,
      `import { inject } from 'vue'
import { useStore } from 'vuex'
const store = useStore()
const { commit } = useStore()
const injected = inject('store')
const all = store.state`,
      ' setup',
    ),
    shows: '4 2',
  },
  'a store that setup returns': {
    'App.vue': viewOf(
      `<button @click="store.commit('a/add')" />{{ store.state.a.n }}`,
      `import { useStore } from 'vuex'\nexport default { setup() { const store = useStore(); return { store } } }`,
    ),
    shows: '1,2',
  },
  'a use in the declaration that gets the store': {
    'App.vue': viewOf(
      '{{ n }}',
      `import { useStore } from 'vuex'\nconst store = useStore(), n = store.state.a.n`,
      ' setup',
    ),
    shows: '1',
  },
  'a prop and a mixin with the names that the stores would get': {
    'mixin.js': `export default { data: () => ({ bStore: 'mine' }), created() { console.log(this.bStore) } }\n`,
    'App.vue': viewOf(
      '{{ $store.state.a.n + $store.state.b.n }}',
      `import mixin from './mixin.js'\nexport default { mixins: [mixin], props: ['a-store'] }`,
    ),
    shows: '["mine"],2',
  },
  'a getter named like a key of the state that is loaded, and an unused import of a module': {
    'seed.js': `window.saved = '{ "user": "Ada" }'\n`,
    'b.js': moduleOf(
      `state: () => JSON.parse(window.saved), getters: { user: (state) => state.user + '!' }`,
      `import './seed.js'\nimport a from './a.js'`,
    ),
    main: `console.log(store.getters['b/user'])`,
    shows: 'Ada!',
  },
}

describe.each([
  [3, { ...ON_BOTH, ...ON_VUE_3 }],
  [2, ON_BOTH],
])('on Vue %i, all moves and behaves as before, with', (version, apps) => {
  test.for(Object.entries(apps))('%s', async ([, { shows, keepsVuex = false, ...app }]) => {
    const root = makeProject(filesOf(app, version), HOMES[version])
    const before = await pagesOf(root, version, false)
    expect(before.join()).toContain(shows)
    expect(migrate(root, { write: true }).modules.flatMap(({ reasons }) => reasons)).toEqual([])
    expect(await pagesOf(root, version, false), listing(root)).toEqual(before)
    expect(listing(root).includes(`'vuex'`), listing(root)).toBe(keepsVuex)
  })
})

test.for(['a', 'b'])('functions that stay read %s alone from Pinia', async (name) => {
  const files = filesOf(
    {
      ...ON_VUE_3['functions and patterns in map helpers'],
      options: `getters: { all: ({ a, b }, { 'b/twice': twice }) => a.n + b.n + twice }`,
      main: 'console.log(store.getters.all)',
    },
    3,
  )
  const root = makeProject(files)
  const before = await pagesOf(root, 3, false)
  expect(migrate(root, { modules: [name], write: true }).modules).toMatchObject([{ moved: true }])
  expect(await pagesOf(root, 3, false), listing(root)).toEqual(before)
})

test.for([
  ['a key', `{ TWICE: 'a/TWICE' }`, `{ TWICE: 'a/twice' }`],
  ['a key with a comment', `{ TWICE: /* 2n */ 'a/TWICE' }`, `{ TWICE: /* 2n */ 'a/twice' }`],
  ['its path in a list', `['a/TWICE']`, `['a/twice AS TWICE']`],
  ['its path as a whole section', `'a/TWICE'`, `'a/twice AS TWICE'`],
])('a binding that is named by %s keeps its name', async ([, getters, moved]) => {
  const app = {
    'a.js': moduleOf(`state: () => ({ n: 21 }), getters: { TWICE: (state) => state.n * 2 }`),
    'App.vue': viewOf('{{ TWICE }}', `export default { vuex: { getters: ${getters} } }`),
  }
  const root = makeProject(filesOf(app, 3))
  expect(await pagesOf(root, 3)).toEqual(['42'])
  migrate(root, { write: true })
  expect(listing(root)).toContain(`getters: ${moved}`)
  expect(await pagesOf(root, 3), listing(root)).toEqual(['42'])
})
