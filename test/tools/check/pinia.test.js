// Pinia's stores are followed into the same list of uses as Vuex's.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { check, migrate } from 'unplugin-vuex-asr/api'
import { describe, expect, test } from 'vitest'
import { checkJson } from '../../support/command.js'
import { makeProject } from '../../support/paths.js'
import { expectVerdicts, storeOf } from '../../support/verdicts.js'

const CART = `import { defineStore } from 'pinia'
export const useCartStore = defineStore('cart', {
  state: () => ({ items: [], note: '' }),
  getters: { total: (state) => state.items.length },
  actions: { add(item) { this.items.push(item) } },
})`
const USER = `import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
export const useUserStore = defineStore('user', () => {
  const name = ref('')
  const secret = ref('')
  const initial = computed(() => name.value[0])
  const title = computed({ get: () => name.value, set: (to) => (name.value = to) })
  const rename = (to) => (name.value = to + secret.value)
  return { name, initial, title, rename }
})`
const STORES = {
  'package.json': '{ "dependencies": { "pinia": "3", "vue": "3" } }',
  'stores/cart.js': CART,
  'stores/user.js': USER,
}
const IMPORTS = `import { mapState, mapStores, storeToRefs } from 'pinia'
import { useCartStore } from './stores/cart'
import { useUserStore } from './stores/user'`

const checkScript = (code, more = {}, options = {}) =>
  check(makeProject({ ...STORES, 'use.js': `${IMPORTS}\n${code}`, ...more }), options)
const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code)

describe('a store is followed', () => {
  test.for(
    Object.entries({
      'from its function, with and without a Pinia': {
        'use.js': `${IMPORTS}
          useCartStore().add(useCartStore(window.pinia).total)
          useCartStore().ad() // wrong
          useCartStore(window.pinia).totl // wrong
          useUserStore()?.nmae // wrong`,
      },
      'through a barrel, a renamed import and a namespace': {
        'stores/index.js': `export * from './cart'\nexport { useUserStore as useMe } from './user'`,
        'use.js': `import { useCartStore as useBasket, useMe } from './stores'
          import * as stores from './stores'
          useBasket().add(useMe().name)
          useBasket().ad() // wrong
          useMe().nmae // wrong
          stores.useCartStore().itmes // wrong`,
      },
      'through a mapped function that gives its state': {
        'use.js': `${IMPORTS}
          export default {
            computed: mapState(useCartStore, { cart: (store) => store.$state }),
            created() {
              this.cart.note
              this.cart.noet // wrong
            },
          }`,
      },
      'from an auto-import': {
        'nuxt.config.js': `export default { modules: ['@pinia/nuxt'] }`,
        'pages/index.vue': `<script setup>
          const cart = useCartStore()
          const { total } = storeToRefs(cart)
          const { totl } = storeToRefs(cart) // wrong
          </script>
          <template><p>{{ cart.note }}
            {{ cart.noet }} <!-- wrong -->
          </p></template>`,
      },
      'from mapStores, into the script, the template and a watcher': {
        'App.vue': `<script>${IMPORTS}
          export default {
            computed: { ...mapStores(useCartStore, useUserStore) },
            watch: { 'cartStore.total'() {},
              'cartStore.totl'() {}, // wrong
            },
            mounted() { this.cartStore.add(this.userStore.name)
              this.userStore.renam() // wrong
            },
          }</script>
          <template><p @click="cartStore.add(1)">
            {{ cartStore.itmes }} <!-- wrong -->
          </p></template>`,
      },
      'from mapStores, with the suffix that the app sets': {
        'main.js': `import { setMapStoreSuffix } from 'pinia'\nsetMapStoreSuffix('_s')`,
        'App.vue': `<script>${IMPORTS}
          export default { computed: mapStores(useCartStore), mounted() { this.cart_s.add()
            this.cart_s.ad() // wrong
          } }</script>`,
      },
      'as this and state inside an option store': {
        'stores/shop.js': `import { defineStore } from 'pinia'
          export const useShopStore = defineStore('shop', {
            state: () => ({ rows: [] }),
            getters: { count: (state) => state.rows.length,
              first: (state) => state.rwos[0], // wrong
              last: ({ rwos }) => rwos.at(-1), // wrong
              double() { return this.count * 2 },
              triple() { return this.cuont * 3 }, // wrong
            },
            actions: { load() { setTimeout(() => this.clear())
              setTimeout(() => this.claer()) // wrong
            }, clear() { setTimeout(function () { this.anything }) } },
          })`,
      },
      'through destructuring, storeToRefs, toRefs, $state and $patch': {
        'use.js': `${IMPORTS}
          import { toRef, toRefs } from 'vue'
          const cart = useCartStore()
          const { add, note } = cart
          const { ad } = cart // wrong
          const refs = storeToRefs(cart)
          refs.total.value
          refs.totl.value // wrong
          const { itmes } = toRefs(cart) // wrong
          toRef(cart, 'noet') // wrong
          cart.$state.items
          cart.$state.itmes // wrong
          cart.$patch({ note: '' })
          cart.$patch({ nte: '' }) // wrong
          cart.$patch((state) => state.itmes.pop()) // wrong
          cart.$subscribe((change, state) => state.noet) // wrong`,
      },
      "through what setup returns, and a component's data": {
        'App.vue': `<script>${IMPORTS}
          export default {
            data: () => ({ me: useUserStore() }),
            setup() { return { basket: useCartStore() } },
            methods: { go() { this.basket.add(this.me.name)
              this.basket.ad() // wrong
              this.me.nmae // wrong
            } },
          }</script>
          <template lang="pug">
p {{ basket.total }}
p {{ basket.totl }} //- wrong
</template>`,
      },
      "into and out of the project's own functions": {
        'helpers.js': `import { useCartStore } from './stores/cart'
          export const useBasketStore = () => useCartStore()
          export const describe = (cart) => [cart.total,
            cart.totl, // wrong
          ]`,
        'use.js': `import { describe, useBasketStore } from './helpers'
          const cartStore = useBasketStore()
          describe(cartStore)
          cartStore.ad() // wrong`,
      },
    }),
  )('%s', ([, files]) => {
    expectVerdicts({ ...STORES, ...files })
  })
})

describe('a finding', () => {
  test.for([
    ['useCartStore().totl', 'unknown-name', 'Did you mean "cart/total"?'],
    ['useCartStore().notes++', 'unknown-name', 'Did you mean "cart/note"?'],
    ['useUserStore().secret', 'unreturned-member', `declares "secret", but doesn't return it`],
    ['const { add } = storeToRefs(useCartStore())', 'wrong-kind', '"cart/add" is an action'],
    ['useCartStore().total = 1', 'wrong-kind', '"cart/total" is a getter'],
    ['useUserStore().initial++', 'wrong-kind', '"user/initial" is a getter'],
    ['useUserStore().$reset()', 'setup-reset', 'Return a $reset'],
    ['export default { mounted() { this.$store.commit("add") } }', 'leftover-vuex', 'uses Vuex'],
    ["import { useStore } from 'vuex'\nuseStore().state.cart", 'leftover-vuex', 'uses Vuex'],
  ])('is given for %s', ([code, expected, words]) => {
    const { diagnostics } = checkScript(code)
    expect(diagnostics).toMatchObject([
      { code: expected, message: expect.stringContaining(words), file: /use\.js$/ },
    ])
  })

  test.for([
    ['getters: { due: () => 1 }, actions: { due() {} }', 'a getter and an action'],
    ['state: () => ({ due: 1 }), getters: { due: () => 1 }', 'state and a getter'],
  ])('is given for a name that a store has twice: %s', ([options, kinds]) => {
    const { diagnostics } = checkScript('useCartStore().total', {
      'stores/loans.js': `import { defineStore } from 'pinia'
        export const useLoans = defineStore('loans', { ${options} })`,
    })
    expect(diagnostics).toMatchObject([
      { code: 'duplicate-member', line: 2, message: expect.stringContaining(kinds) },
    ])
  })

  test('is given for a store whose function throws on a stub, from the names that it returns', () => {
    const store = `import { defineStore } from 'pinia'
      import { load } from 'storage'
      const start = () => { if (!Array.isArray(load())) throw new Error('No posts.') }
      export const usePosts = defineStore('posts', () => {
        start()
        return { list: [], add() {} }
      })
      export const useDrafts = defineStore('drafts', () => (start(), {}))
      export const useTags = defineStore('tags', () => {
        start()
        return { ...load(), list: [] }
      })
      usePosts().add(usePosts().list, useDrafts().anything, useTags().anything)
      usePosts().lsit`
    expect(checkScript('', { 'stores/more.js': store })).toMatchObject({
      diagnostics: [{ code: 'unknown-name', line: 14 }],
      unchecked: 2,
    })
  })

  test("is given for a map helper of Vuex's that has a namespace and no names", () => {
    const report = expectVerdicts({
      'store.js': storeOf('{ modules: { mail: { namespaced: true, state: { rows: [] } } } }'),
      'List.vue': `<script>import { mapState } from 'vuex'
        export default { computed: { ...mapState('mail', ['rows']),
          ...mapState('mail'), // wrong
        } }</script>`,
    })
    expect(codesOf(report)).toEqual(['helper-without-names'])
  })
})

describe('there is no false alarm', () => {
  const withPlugin = (plugin, before = '') => ({
    'main.js': `import { createPinia } from 'pinia'\n${before}\ncreatePinia().use(${plugin})`,
    'package.json': JSON.stringify({
      dependencies: { pinia: '3', 'pinia-undo': '1', 'pinia-plugin-persistedstate': '4' },
    }),
  })

  test("for Pinia's own members, or a write to a computed with a setter", () => {
    const report = checkScript(`const cart = useCartStore()
      cart.$reset(); cart.$dispose(); cart.$onAction(() => {}); cart.$id
      useUserStore().title = 'Dr'`)
    expect(report).toMatchObject({ diagnostics: [], unchecked: 0 })
  })

  test('for what an action adds behind a cast, or under a key that it is given', () => {
    const store = `import { defineStore } from 'pinia'
      export const useCast = defineStore('cast', {
        state: () => ({ n: 0 }),
        actions: { start() { (this as any).timer = 1; (this.$state as any).list = [] } },
      })
      export const useKeyed = defineStore('keyed', {
        state: () => ({ n: 0 }),
        actions: { set(key, value) { this.$state[key] = value } },
      })
      console.log(useCast().timer, useCast().$state.list, useKeyed().$state.anything)`
    expect(codesOf(checkScript('', { 'stores/more.ts': store }))).toEqual([])
  })

  test('for what a plugin of the project adds', () => {
    const plugin = '({ store }) => { store.router = {}; return { $api: {} } }'
    const report = checkScript(
      'useCartStore().router\nuseCartStore().$api\nuseCartStore().missing',
      withPlugin(plugin),
    )
    expect(report.diagnostics).toMatchObject([{ code: 'unknown-name', line: 6 }])
  })

  test('with a plugin from a package, where only a near miss is reported', () => {
    const report = checkScript(
      'useCartStore().undo()\nuseCartStore().totl',
      withPlugin('PiniaUndo', `import { PiniaUndo } from 'pinia-undo'`),
    )
    expect(report.diagnostics).toMatchObject([{ code: 'unknown-name', line: 5 }])
    expect(report.uncheckedUses).toMatchObject([{ class: 'partial', line: 4 }])
  })

  test.for([
    ['pinia-undo', ['setup-reset']],
    ['pinia-plugin-reset', []],
  ])(
    "with %s, where only a plugin that is named for it excuses a setup store's $reset",
    ([name, codes]) => {
      const plugin = withPlugin('plugin', `import plugin from '${name}'`)
      expect(codesOf(checkScript('useUserStore().$reset()', plugin))).toEqual(codes)
    },
  )

  test('but a plugin for persistence excuses only its own members', () => {
    const report = checkScript(
      'useCartStore().$persist()\nuseCartStore().undo()',
      withPlugin('persist', `import persist from 'pinia-plugin-persistedstate'`),
    )
    expect(report.diagnostics).toMatchObject([{ code: 'unknown-name', line: 5 }])
  })

  test('and a word in a comment excuses nothing', () => {
    const report = checkScript('useCartStore().missing', {
      'notes.js': '// pinia.use(() => ({ missing: 1 }))',
    })
    expect(codesOf(report)).toEqual(['unknown-name'])
  })

  test("where a Vuex module replaces its child's state", () => {
    const root = makeProject({
      'store.js': storeOf(`{ modules: { setup: {
        mutations: { load(state, all) { Object.assign(state, all) } },
        modules: { pager: { state: { size: 1 } } },
      } } }`),
      'use.js': `import store from './store'\nstore.state.setup.pager.tone`,
    })
    const report = check(root)
    expect(report.diagnostics).toEqual([])
    expect(report.uncheckedUses).toContainEqual(
      expect.objectContaining({ file: expect.stringMatching(/use\.js$/) }),
    )
  })
})

describe('what is not checked is listed', () => {
  test.for([
    ['useCartStore()[window.key]', 'partial'],
    ['window.cart = useCartStore()', 'escape'],
    ['export const useBasket = () => useCartStore()', 'escape'],
    ['export default { mounted() { this.$parent.cartStore.totl } }', 'partial'],
  ])('%s', ([code, expected]) => {
    expect(checkScript(code).uncheckedUses).toMatchObject([{ class: expected, line: 4 }])
  })
})

describe('--unused', () => {
  const unusedIn = (code) =>
    checkJson(makeProject({ ...STORES, 'use.js': code }), '--unused')
      .diagnostics.map(({ message }) => message.match(/the (.*)\./)[1])
      .sort()

  test('lists getters, actions and whole stores', () => {
    expect(unusedIn(`import { useCartStore } from './stores/cart'\nuseCartStore().note`)).toEqual([
      'action "cart/add"',
      'getter "cart/total"',
      'store "user"',
    ])
  })

  test('lists nothing that a partial use or an escape may reach', () => {
    expect(
      unusedIn(`${IMPORTS}\nuseCartStore()[window.key]\nwindow.user = useUserStore()`),
    ).toEqual([])
  })
})

test("a moved module's state has what is put there through Vuex", () => {
  const root = makeProject({
    'package.json': '{ "dependencies": { "pinia": "3", "vue": "3", "vuex": "4" } }',
    'store.js': storeOf(
      `{ state: { size: 10 }, getters: { first: (state) => state.size * state.route.params.page } }`,
    ),
    'main.js': `import { sync } from 'vuex-router-sync'\nimport store from './store'\nsync(store, window.router)`,
  })
  migrate(root, { write: true })
  expect(readFileSync(join(root, 'store.js'), 'utf8')).toContain('$state.route')
  expect(check(root).diagnostics).toEqual([])
})
