// Every use of the store is known, known in part, or an escape.
import { relative } from 'node:path'
import { check } from 'unplugin-vuex-asr/api'
import { describe, expect, test } from 'vitest'
import { vuexAsr } from '../../support/command.js'
import { makeProject } from '../../support/paths.js'
import { expectVerdicts, storeOf } from '../../support/verdicts.js'

const OPTIONS = `{
  state: { theme: '' },
  getters: { isDark() {} },
  mutations: { reset() {} },
  modules: { cart: { namespaced: true, state: { items: [] }, getters: { total() {} }, mutations: { add() {} }, actions: { buy() {} } } },
}`
const STORE = { 'store.js': storeOf(OPTIONS) }
const IMPORT = `import store from './store'`
const NUXT = { 'nuxt.config.js': 'export default {}' }

describe('the store is followed', () => {
  test.for(
    Object.entries({
      'from setup to the template': {
        ...STORE,
        'App.vue': `<template lang="pug">
p(@click="shop.commit('cart/add')") {{ own.items }}
p(@click="shop.commit('cart/ad')") //- wrong
p {{ own.itmes }} //- wrong
</template>
<script>import { useStore } from 'vuex'
export default { setup() { const store = useStore(); return { shop: store, own: store.state.cart } } }</script>`,
      },
      "through a workspace package's name, with nothing installed": {
        'package.json': '{ "workspaces": ["packages/*"] }',
        'packages/core/package.json': '{ "name": "@shop/core" }',
        'packages/core/store.js': STORE['store.js'],
        'packages/app/use.js': `import shop from '@shop/core/store'
          shop.commit('cart/add')
          shop.commit('cart/ad') // wrong`,
      },
      "into a context that is destructured in the function's body": {
        ...NUXT,
        'store/index.js': `export const mutations = { add() {} }
          export const actions = { buy(context) { const { commit: send } = context
            send('ad') // wrong
          } }`,
        'pages/index.vue': `<script>export default { asyncData(given) { const { store: shop } = given
          shop.commit('add')
          shop.commit('ad') // wrong
        } }</script>`,
      },
      'into this.context of a class module': {
        'store.ts': `import Vuex from 'vuex'
          import { Action, Module, Mutation, VuexModule } from 'vuex-module-decorators'
          @Module({ namespaced: true }) class Cart extends VuexModule {
            @Mutation add() {}
            @Action buy() {
              this.context.commit('add')
              this.context.commit('ad') // wrong
            }
          }
          export default new Vuex.Store({ modules: { cart: Cart } })`,
      },
      "into a project's function that is handed rootState or getters": {
        'helpers.js': `export const themeOf = (all, own) => [all.theme, own.total,
            all.them, // wrong
            own.totl, // wrong
          ]`,
        'store.js': storeOf(
          `{ state: { theme: '' }, modules: { cart: { namespaced: true, getters: { total() {}, label: (state, getters, rootState) => themeOf(rootState, getters) } } } }`,
          `import { themeOf } from './helpers'`,
        ),
      },
      "into a component's options in a plain script": {
        ...STORE,
        'badge.js': `export default { computed: { cart() { return this.$store.state.cart } },
          watch: { '$store.state.them'() {} }, // wrong
          template: '<p>{{ cart.items }} {{ cart.itmes }}</p>', // wrong
        }`,
      },
      "into a directive's changing name, a default value and a style": {
        ...STORE,
        'App.vue': `<template><List :[$store.state.theme]="1">
          <template #[$store.state.them] /><!-- wrong -->
          <template #row="{ state, size = $store.state.cart.itmes }" /><!-- wrong -->
          <i slot-scope="{ size = $store.getters.isDrak }" /><!-- wrong -->
          <i v-for="({ name = $store.state.thme }, at) in []" /><!-- wrong -->
        </List></template>
        <style>/* v-bind($store.state.gone) */ p {
          color: v-bind('$store.state.theme');
          top: v-bind("$store.getters['cart/totl']"); /* wrong */
          left: v-bind(half($store.state.cart.itms)); /* wrong */
        }</style>`,
        'Pug.vue': `<template lang="pug">
p(:[$store.state.them]="1") //- wrong
p(v-slot="{ size = $store.state.thme }") //- wrong
</template>`,
      },
      'through useStore and defineVuex with a key': {
        ...STORE,
        'key.js': 'export const key = Symbol()',
        'main.js': `${IMPORT}\nimport { key } from './key'\napp.use(store, key)`,
        'App.vue': `<script setup>import { useStore } from 'vuex'
          import { key } from './key'
          useStore(key).commit('rest') // wrong
          defineVuex({ getters: ['isDrak'] }, { key }) // wrong
          </script>`,
      },
    }),
  )('%s', ([, files]) => void expectVerdicts(files))
})

describe('a constant that is not there', () => {
  const TYPES = {
    'types.js': `export const RESET = 'reset', ADD = 'add'`,
    'names.ts': `export enum Names { Reset = 'reset' }\nexport const table = { reset: 'reset' }`,
  }

  test('is found in a namespace import, an enum and an object, wherever a name stands', () => {
    const { diagnostics } = expectVerdicts({
      ...STORE,
      ...TYPES,
      'use.ts': `${IMPORT}
        import { mapMutations } from 'vuex'
        import * as types from './types'
        import { Names, table } from './names'
        const own = { reset: 'reset' }
        store.commit(types.RESET), store.commit(Names.Reset), store.commit(table.reset), store.commit(own.reset)
        store.commit(types.RESETT) // wrong
        store.commit(Names.Rest) // wrong
        store.commit(table.rest) // wrong
        store.commit(own.rest) // wrong
        store.commit(\`cart/\${types.ADDD}\`) // wrong
        mapMutations([types.RESETT]) // wrong`,
    })
    expect(diagnostics[0]).toMatchObject({
      code: 'unknown-constant',
      message: 'types has no "RESETT", so this is undefined. Did you mean "RESET"?',
    })
  })

  test("is found where it is a slip of one of the file's own, and may be a global otherwise", () => {
    expectVerdicts({
      ...STORE,
      ...TYPES,
      'use.js': `${IMPORT}
        import { RESET } from './types'
        store.commit(RESET), store.commit(FROM_THE_BUNDLER)
        store.commit(RESETT) // wrong`,
    })
  })

  test('is found in a computed key of the store', () => {
    expectVerdicts({
      ...TYPES,
      'store.js': storeOf(
        `{ mutations: { [types.ADD]() {},
          [types.RESETT]() {}, // wrong
        } }`,
        `import * as types from './types'`,
      ),
    })
  })

  test('is no finding if the project adds it later', () => {
    expectVerdicts({
      ...STORE,
      'use.js': `${IMPORT}
        const own = { reset: 'reset' }
        own.later = 'reset'
        store.commit(own.later)
        store.commit('rest') // wrong`,
    })
  })
})

test("a member that a store doesn't have is found, unless the project adds it", () => {
  const { diagnostics } = expectVerdicts({
    ...STORE,
    'extend.js': `${IMPORT}\nstore.api = {}`,
    'use.js': `${IMPORT}
      store.api.get(), store.subscribe(() => {}), store.optional?.()
      store.dispatch['cart/buy'] // wrong
      store.getter.isDark // wrong
      store.cart.dispatch('buy') // wrong`,
  })
  expect(diagnostics.map(({ message }) => message)).toEqual([
    `"dispatch" has no member "cart/buy". Call it with the name: dispatch('cart/buy').`,
    'The store has no member "getter". Did you mean "getters"?',
    'The store has no member "cart". It is under state, and its names go to the store itself.',
  ])
})

describe('a store is read', () => {
  const USE = { 'use.js': `this.$store.commit('cart/add')\nthis.$store.commit('cart/ad') // wrong` }
  const wrapped = (name, from) =>
    `import { ${name} } from '${from}'\nimport { createStore } from 'vuex'\nexport default ${name}(() => createStore(${OPTIONS}))`

  test.for(
    Object.entries({
      "in Quasar's old wrapper": { 'src/store/index.js': wrapped('store', 'quasar/wrappers') },
      "in Quasar's new wrapper": {
        'src/store/index.js': wrapped('defineStore', '#q-app/wrappers'),
      },
      'in a function that is handed to any package': { 'store.js': wrapped('boot', 'a-framework') },
      'from direct-vuex': {
        'store.ts': `import { createDirectStore } from 'direct-vuex'
          const { store } = createDirectStore(${OPTIONS})
          export default store`,
        'direct.ts': `${IMPORT}\nstore.commit.cart.add()\nstore.commit.cart.ad() // wrong`,
      },
      "from Nuxt 2's plugins, with no folder": {
        'nuxt.config.js': `export default { store: true, plugins: ['~/plugins/cart'] }`,
        'plugins/cart.js': `export default ({ store }) => { store.registerModule('cart', { namespaced: true, mutations: { add() {} } }) }`,
      },
    }),
  )('%s', ([, files]) => void expectVerdicts({ ...files, ...USE }))
})

test('a package that is handed the store may register modules, and adds nothing to ours', () => {
  const { uncheckedUses } = expectVerdicts({
    ...STORE,
    'main.js': `${IMPORT}\nimport translations from 'translations'\napp.use(store).use(translations, store)`,
    'use.js': `this.$store.dispatch('i18n/setLocale'), this.$store.state.i18n.locale
      this.$store.commit('cart/ad') // wrong`,
  })
  expect(uncheckedUses.map((use) => use.class)).toEqual(['escape', 'partial', 'partial'])
})

describe('what cannot be checked', () => {
  const FILES = {
    ...STORE,
    'use.js': `${IMPORT}
      import { ignore } from './helpers'
      store.commit('reset'), ignore(store)
      store.commit(name)
      store.getters[\`cart/\${key}\`]
      window.shop = store
      JSON.stringify(store.state)
      somewhere.dispatch('cart/buy')
      const table = { ...store.getters }`,
    'helpers.js': 'export const ignore = () => 1',
  }

  test('is listed with its class, its place and its reason', () => {
    const root = makeProject(FILES)
    const { checked, unchecked, uncheckedUses } = check(root)
    expect([checked, unchecked]).toEqual([1, 6])
    expect(
      uncheckedUses.map(
        (use) => `${relative(root, use.file)}:${use.line} ${use.class} ${use.reason}`,
      ),
    ).toEqual([
      'use.js:4 partial The name of this mutation is chosen at run time.',
      'use.js:5 partial The name of this getter is chosen at run time: "cart/…".',
      `use.js:6 escape The store is assigned to "shop", and isn't followed there.`,
      "use.js:7 escape The store's state is handed to stringify(), and isn't followed there.",
      "use.js:8 partial This may ask for an action, on a value that wasn't followed to the store.",
      "use.js:9 escape The table of getters is spread, and isn't followed there.",
    ])
  })

  test.for([
    [`import('./store').then((all) => all.default)`, 'The store is loaded by import()'],
    [`export { mapGetters } from 'vuex'`, 'A map helper is exported'],
    [`export * from 'vuex'`, 'A map helper is exported'],
    [`const pick = (all) => all.theme\nmapState({ pick })`, 'The name of this state is chosen'],
    [
      `const list = { pick: (all) => all.theme }\nmapState(list)`,
      'The name of this state is chosen',
    ],
  ])('includes %s', ([code, reason]) => {
    const { uncheckedUses } = check(
      makeProject({ ...STORE, 'use.js': `${code}\n$store.state.theme` }),
    )
    expect(uncheckedUses).toMatchObject([{ reason: expect.stringContaining(reason) }])
  })

  test('is printed under --unchecked, and fails nothing', () => {
    const { status, stdout } = vuexAsr(makeProject(FILES), ['check', '--unchecked'])
    expect(stdout).toContain(
      'use.js:4:20 unchecked The name of this mutation is chosen at run time. (partial)',
    )
    expect(status).toBe(0)
  })

  test.for([
    ['a call that was not followed', `bus.commit('cart/add')`, 'cart/add'],
    ['a name that is known in part', 'store.dispatch(`cart/${step}`)', 'cart/buy'],
    ['an escape', 'window.all = store.getters', 'cart/total'],
  ])('keeps --unused from listing what %s could reach', ([, code, name]) => {
    const unusedWith = (use) =>
      check(makeProject({ ...STORE, 'use.js': `${IMPORT}\nstore.state.theme\n${use}` }), {
        unused: true,
      })
        .diagnostics.map(({ message }) => message)
        .join()
    expect(unusedWith('')).toContain(`"${name}"`)
    expect(unusedWith(code)).not.toContain(`"${name}"`)
    expect(unusedWith(code)).toContain('"reset"')
  })
})
