// The stores that people write.
import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { expectVerdicts, storeOf } from '../../support/verdicts.js'

const OPTIONS = `{ modules: { cart: { namespaced: true, state: { items: [] }, mutations: { add() {} } } } }`
const USE = {
  'use.js': `this.$store.commit('cart/add', this.$store.state.cart.items)
    this.$store.commit('cart/ad') // wrong
    this.$store.state.cart.itmes // wrong`,
}
const CART = `export const state = () => ({ items: [] })\nexport const mutations = { add() {} }`
const MODULE = `{ namespaced: true, state: { items: [] }, mutations: { add() {} } }`
const NUXT = { 'nuxt.config.js': 'export default {}' }

test.for(
  Object.entries({
    "Nuxt's folder, a file a module": { ...NUXT, 'store/cart.js': CART },
    "Nuxt's folder, a file a part": {
      ...NUXT,
      'store/cart/state.js': 'export default () => ({ items: [] })',
      'store/cart/mutations.js': 'export default { add() {} }',
      'store/cart/-ignored.js': 'throw new Error()',
    },
    "Nuxt's folder, with default exports, below srcDir": {
      'nuxt.config.js': `export default { srcDir: 'client/' }`,
      'client/store/cart/index.js': `export { default } from '~/lib/cart'`,
      'client/lib/cart.js': `export default ${MODULE}`,
    },
    "Nuxt's classic mode": {
      ...NUXT,
      'store/index.js': `import Vuex from 'vuex'\nexport default () => new Vuex.Store(${OPTIONS})`,
    },
    'a subclass of Store': {
      'store.js': `import { Store } from 'vuex'\nexport class Own extends Store {}`,
      'main.js': `import { Own } from './store'\nnew Own(${OPTIONS})`,
    },
    'options that are handed to a function': {
      'make.js': `import { createStore } from 'vuex'\nexport const make = (options) => createStore(options)`,
      'main.js': `import { make } from './make'\nmake(${OPTIONS})`,
    },
    hotUpdate: {
      'store.js': storeOf('{ modules: { cart: { namespaced: true, state: { items: [] } } } }'),
      'later.js': `export const load = (store) => store.hotUpdate(${OPTIONS})`,
    },
    'modules registered in a loop': {
      'store.js': storeOf('{}'),
      'main.js': `import store from './store'
        const all = { cart: ${MODULE} }
        export function boot() { for (const name in all) store.registerModule(name, all[name]) }`,
    },
    "a registerModule that is not Vuex's": {
      'store.js': storeOf(OPTIONS),
      'editor.js': `import editor from 'editor'\neditor.registerModule(window.plugin)`,
    },
    'vuex-module-decorators': {
      'store.ts': storeOf('{ modules: { cart: Cart } }', `import Cart from './cart'`),
      'cart.ts': `import { Module, Mutation, VuexModule } from 'vuex-module-decorators'
        @Module({ namespaced: true })
        export default class Cart extends VuexModule { items: string[] = []; @Mutation add() {} }`,
    },
    'a dynamic decorated module': {
      'store.ts': storeOf('{}'),
      'cart.ts': `import { Module, Mutation, VuexModule } from 'vuex-module-decorators'
        import store from './store'
        @Module({ dynamic: true, store, name: 'cart', namespaced: true })
        class Cart extends VuexModule { items = []; @Mutation add() {} }`,
    },
    "lodash's copies": {
      'store.js': storeOf(
        OPTIONS.replace('{ items: [] }', '_.merge({}, cloneDeep(initial))'),
        `import _ from 'lodash'\nimport cloneDeep from 'lodash/cloneDeep'\nconst initial = { items: [] }`,
      ),
    },
    'several stores, of which the app installs one': {
      'a.js': storeOf('{}'),
      'b.js': storeOf(OPTIONS),
      'other.js': `import './a'`,
      'main.js': `import store from './b'\ncreateApp({}).use(store)`,
    },
    "a package's #imports": {
      'package.json': '{ "imports": { "#lib/*": "./deep/*.js" } }',
      'deep/options.js': `export default ${OPTIONS}`,
      'store.js': storeOf('options', `import options from '#lib/options'`),
    },
    "Laravel Mix's alias": {
      'webpack.mix.js': `require('laravel-mix').js('a', 'b').alias({ lib: require('path').join(__dirname, 'deep') }).vue()`,
      'deep/options.js': `export default ${OPTIONS}`,
      'store.js': storeOf('options', `import options from 'lib/options'`),
    },
    'a built bundle beside it': {
      'store.js': storeOf(OPTIONS),
      'dist/app.js': `for (;;) store.registerModule('a', {})`,
      'public/app.js': `for (;;) store.registerModule('a', {})\n//# sourceMappingURL=app.js.map`,
    },
    "a file that doesn't parse, and has nothing to do with Vuex": {
      'store.js': storeOf(OPTIONS),
      'db.js': 'db.commit(= =)',
    },
  }),
)('%s', ([, files]) => void expectVerdicts({ ...files, ...USE }))

test("a module from a workspace's package", () => {
  const files = {
    'packages/cart/package.json': '{ "name": "cart", "main": "main.js" }',
    'packages/cart/main.js': `export default ${MODULE}`,
    'store.js': storeOf('{ modules: { cart } }', `import cart from 'cart'`),
  }
  expectVerdicts({ ...files, ...USE }, {}, (root) => {
    mkdirSync(join(root, 'node_modules'))
    symlinkSync(join(root, 'packages/cart'), join(root, 'node_modules/cart'), 'junction')
  })
})

describe('state keys that are added later', () => {
  const run = (section, other) =>
    expectVerdicts({
      'store.js': storeOf(
        `{ modules: { a: { state: {}, ${section} }, b: { state: {} } } }`,
        `import Vue from 'vue'\nconst fill = (target) => (target.token = 1)`,
      ),
      'use.js': `this.$store.state.a.token
        this.$store.state.a.other${other}
        this.$store.state.b.token // wrong`,
    })

  test.for([
    'mutations: { m(state) { state.token = 1 } }',
    `mutations: { m: (s) => Vue.set(s, 'token', 1) }`,
    'mutations: { m(state, token) { Object.assign(state, { token }) } }',
    'mutations: { m(state) { fill(state) } }',
    `mutations: Object.fromEntries(['token'].map((key) => [key, (state, value) => (state[key] = value)]))`,
    'mutations: { reset(state) { Object.keys({ token: 1 }).forEach((key) => (state[key] = 1)) } }',
    'actions: { m({ state }) { state.token = 1 } }',
  ])('exist: %s', (section) => void run(section, ' // wrong'))

  test.for([
    'mutations: { m(state, { key }) { state[key] = 1 } }',
    'mutations: { m(state, all) { Object.assign(state, all) } }',
  ])("leave that module's other keys unchecked: %s", (section) => {
    expect(run(section, '').unchecked).toBeGreaterThanOrEqual(2)
  })

  test('replaceState adds its own', () => {
    expectVerdicts({
      'store.js': storeOf('{}'),
      'use.js': `this.$store.replaceState({ token: 1 })
        this.$store.state.token
        this.$store.state.other // wrong`,
    })
  })
})
