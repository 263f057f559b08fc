// What keeps Vuex in an app whose uses have all moved, and what a finished app is like.
import { execFileSync } from 'node:child_process'
import { tmpdir } from 'node:os'
import { join, relative } from 'node:path'
import { migrate } from 'unplugin-vuex-asr/api'
import { describe, expect, test } from 'vitest'
import { listing, outputOf, textsIn } from '../../support/migration.js'
import { makeProject, writeFiles } from '../../support/paths.js'

const CART = `{ namespaced: true, state: () => ({ count: 2 }), mutations: { add(state) { state.count++ } } }`
const APP = {
  'cart.js': `export default ${CART}\n`,
  'store.js': `import { createStore } from 'vuex'\nimport cart from './cart.js'\nexport default createStore({ modules: { cart } })\n`,
  'main.js': `import { createApp } from 'vue'\nimport store from './store.js'\nconst app = createApp({})\napp.use(store)\n`,
}

const placesIn = (root, { left }) => [
  ...new Set(left.map(({ file, line, code }) => `${relative(root, file)}:${line} ${code}`)),
]

test.for(
  Object.entries({
    'Help.md': '# Help\n\nYou have {{ $store.state.cart.count }}.',
    'Guide.md': `# Guide\n\n<Badge :count="$store.getters.count" />`,
    'page.astro': `---\n// The cart.\nimport store from './store.js'\n---`,
    'views/shop.blade.php': `<div>\n@csrf\n<p @click="$store.commit('cart/add')"></p>`,
    'index.html': `<p></p>\n<script type="module">\nimport store from '/store.js'\n</script>`,
    'cdn.html': `<p></p>\n<p></p>\n<script src="/vendor/vuex.global.js"></script>`,
    'forms.json': `{\n"total":\n"{{ $store.state.cart.count }}" }`,
    'vite.config.js': `export default { build: { rollupOptions: { output: {\nmanualChunks: {\nvendor: ['vuex'] } } } } }`,
    'cart.test.js': `// It reads the options.\n\nimport cart from './cart.js'\ncart.state()`,
  }),
)('%s keeps the bridge, and is listed', ([name, text]) => {
  const root = makeProject({ ...APP, [name]: text })
  expect(placesIn(root, migrate(root, { write: true }))).toEqual([`${name}:3 still-vuex`])
  expect(textsIn(root)).toHaveProperty(['vuex-bridge.js'])
})

test("prose, lockfiles, ignored files and a comment's word don't keep it", () => {
  const root = makeProject({
    ...APP,
    'README.md': `We use Vuex. Read \`this.$store.state.cart\` or $store.getters.\n\n\`\`\`js\nimport store from './store.js'\nimport { useStore } from 'vuex'\n\`\`\`\n`,
    'package-lock.json': '{ "packages": { "node_modules/vuex": {} } }',
    'yarn.lock': '"vuex@^4":',
    'saved.js': `localStorage.getItem('vuex')`,
    'alpine.html': '<!-- vuex-asr reaches: none -->\n<p x-text="$store.menu"></p>',
    '.gitignore': 'built',
    'built/index.html': '{{ $store.state.cart }}',
  })
  expect(migrate(root, { write: true }).left).toEqual([])
  expect(textsIn(root)).not.toHaveProperty(['vuex-bridge.js'])
})

test("a server's template beside the app's folder keeps it, and another package doesn't", () => {
  const page = '{{ $store.state.cart.count }}'
  const top = makeProject(
    { 'views/cart.twig': page, 'admin/package.json': '{}', 'admin/a.html': page },
    tmpdir(),
  )
  execFileSync('git', ['init', '-q'], { cwd: top })
  writeFiles(join(top, 'client'), { ...APP, 'package.json': '{}' })
  expect(placesIn(top, migrate(join(top, 'client')))).toEqual(['views/cart.twig:1 still-vuex'])
})

test('a constant that only a page still imports stays', () => {
  const root = makeProject({
    ...APP,
    'names.js': `export const ADD = 'cart/add'\n`,
    'main.js': `${APP['main.js']}import { ADD } from './names.js'\nstore.commit(ADD)\n`,
    'page.astro': `---\nimport { ADD } from './names.js'\n---`,
  })
  expect(migrate(root, { write: true }).left).toEqual([])
  expect(textsIn(root)['names.js']).toContain('ADD')
})

describe('the report gives the cause', () => {
  test('where a glob collects the modules', () => {
    const root = makeProject({
      ...APP,
      'cart.js': '',
      'parts/cart.js': APP['cart.js'],
      'store.js': `import { createStore } from 'vuex'
const [cart] = Object.values(import.meta.glob('./parts/*.js', { eager: true, import: 'default' }))
export default createStore({ modules: { cart } })`,
    })
    expect(placesIn(root, migrate(root))).toEqual(['store.js:2 still-vuex'])
  })

  test("where a module's file fails without its environment", () => {
    const check = `if (import.meta.env.VITE_API === null) throw new Error('no address')\n`
    const root = makeProject({ ...APP, 'cart.js': check + APP['cart.js'] })
    expect(migrate(root).modules[0].reasons).toMatchObject([
      { line: 1, message: expect.stringContaining('"no address"') },
    ])
  })

  test('on Nuxt 3', () => {
    const root = makeProject({ ...APP, 'nuxt.config.js': 'export default defineNuxtConfig({})' })
    expect(migrate(root, { write: true })).toMatchObject({
      files: [],
      modules: [{ moved: false, reasons: [{ message: expect.stringContaining('@pinia/nuxt') }] }],
    })
  })

  test('where Vuex 4.0 runs a getter at each read', () => {
    const moduleWith = (getter) =>
      `{ namespaced: true, state: { n: 1 }, getters: { value: ${getter} } }`
    const modules = {
      pure: '(state) => Math.max(state.n, 0)',
      stored: `() => localStorage.getItem('token')`,
      timed: '() => Date.now()',
      dependent: `(state, getters, rootState, rootGetters) => rootGetters['stored/value']`,
    }
    const options = Object.entries(modules).map(
      ([name, getter]) => `${name}: ${moduleWith(getter)}`,
    )
    const movedOn = (version) =>
      migrate(
        makeProject({
          'node_modules/vuex/package.json': JSON.stringify({ version }),
          'store.js': `import { createStore } from 'vuex'\nexport default createStore({ modules: { ${options} } })`,
        }),
      ).modules.flatMap(({ name, moved }) => (moved ? name : []))
    expect([movedOn('4.0.2'), movedOn('4.1.0')]).toEqual([['pure'], Object.keys(modules)])
  })

  test('for tests: a store of mocks needs a recipe, and only one of real modules needs the bridge', () => {
    const head = `import { createStore } from 'vuex'\nimport cart from './cart.js'\nimport guard from './guard.js'\n`
    const root = makeProject({
      ...APP,
      'guard.js': `import store from './store.js'\nexport default () => store.state.cart.count`,
      'mock.test.js': `${head.replace(/.*cart.*\n/, '')}guard(createStore({ state: {} }))`,
      'real.test.js': `${head}const make = (modules) => createStore({ modules })\nmake({ cart })`,
      'e2e/save.spec.js': `assertStored(state) // The server has to store it.`,
    })
    const report = migrate(root)
    expect(placesIn(root, report)).toEqual(['real.test.js:4 test-store'])
    expect(report.notes.filter((note) => note.includes('These tests'))).toEqual([
      expect.stringMatching(/mock Vuex.*: [^,]*mock\.test\.js$/),
    ])
  })
})

describe('a finished app', () => {
  const PLUGIN = `pinia.use(({ store }) => console.log('plugin', store.$id))\n`

  test("gives every store to Pinia's plugins", async () => {
    const root = makeProject(APP)
    expect(migrate(root, { write: true }).notes.join()).not.toContain('before Pinia is installed')
    writeFiles(root, { 'main.js': textsIn(root)['main.js'].replace('app.use', `${PLUGIN}app.use`) })
    expect(await outputOf(root), listing(root)).toBe('plugin cart\n')
  })

  test('makes a store earlier only if it is used earlier, and the report names it', () => {
    const root = makeProject({
      ...APP,
      'count.js': `import store from './store.js'\nconst read = () => store.state.cart.count\nexport const first = read()\n`,
      'main.js': `import './count.js'\n${APP['main.js']}`,
    })
    expect(migrate(root, { write: true }).notes).toContainEqual(
      expect.stringMatching(/count\.js:3:\d+: The store "cart" is used here before/),
    )
  })

  test("takes a state that is hydrated into the app's own Pinia, and a note speaks of that Pinia", async () => {
    const root = makeProject({
      ...APP,
      'main.js': `import { createPinia } from 'pinia'\n${APP['main.js']}const pinia = createPinia()
app.use(pinia)
pinia.state.value = JSON.parse('{ "cart": { "count": 2 } }')
store.commit('cart/add')
console.log(JSON.stringify(store.state.cart), store.state.cart.count)\n`,
    })
    expect(placesIn(root, migrate(root))).toEqual(['main.js:8 hydration'])
    writeFiles(root, {
      'main.js': textsIn(root)['main.js'].replace('pinia.state', '// vuex-asr reaches: none\n$&'),
    })
    expect(migrate(root, { write: true })).toMatchObject({
      left: [],
      notes: expect.arrayContaining([expect.stringContaining('any loop over its stores')]),
    })
    expect(await outputOf(root), listing(root)).toBe('{"count":3} 3\n')
  })

  test("gives Pinia's map helpers their own names back", () => {
    const root = makeProject({
      ...APP,
      'user.js': `export default ${CART}\n`,
      'store.js': APP['store.js']
        .replace('{ cart }', '{ cart, user }')
        .replace('\n', `\nimport user from './user.js'\n`),
      'view.js': `import { mapState } from 'vuex'
export default { computed: { ...mapState('cart', ['count']), ...mapState('user', { n: 'count' }) } }\n`,
    })
    migrate(root, { write: true, modules: ['cart'] })
    expect(textsIn(root)['view.js']).toContain('mapPiniaState(')
    migrate(root, { write: true })
    expect(textsIn(root)['view.js']).toContain("import { mapState } from 'pinia'")
    expect(textsIn(root)['view.js']).not.toContain('mapPiniaState')
  })

  test.for([
    ['5.4.0', /add\(\) .* satisfies ThisType<CartStore>/],
    ['4.7.4', /add\(this: CartStore\) \{ this.count\+\+ \} \}\n/],
  ])('types a table in the way that TypeScript %s can read', ([typescript, form]) => {
    const root = makeProject({
      'package.json': JSON.stringify({ dependencies: { typescript } }),
      'node_modules/typescript/package.json': JSON.stringify({ version: typescript }),
      'cart.ts': `const mutations = { add(state: { count: number }) { state.count++ } }
export default { namespaced: true, state: () => ({ count: 2 }), mutations }\n`,
      'store.ts': APP['store.js'].replace('cart.js', 'cart'),
      'main.ts': APP['main.js'].replace('store.js', 'store'),
    })
    migrate(root, { write: true, keepBridge: true })
    expect(textsIn(root)['cart.ts']).toMatch(form)
    expect(migrate(root, { write: true }).left).toEqual([])
  })

  test('is reached from a bridge that nothing uses any more', () => {
    const root = makeProject(APP)
    migrate(root, { write: true, keepBridge: true })
    writeFiles(root, {
      'cart.js': textsIn(root)['cart.js'].replace('{ bridged }', '{ bridged, vuexAction }'),
    })
    expect(migrate(root, { write: true }).left).toEqual([])
    expect(listing(root)).not.toMatch(/vuex/i)
  })
})

describe('the new code reads as if written by hand', () => {
  test('with names in camel case, and no tag for a parameter that is gone', () => {
    const root = makeProject({
      ...APP,
      'cart.js': `export default {
  state: () => ({ items: [] }),
  getters: { ITEM_COUNT: (state) => state.items.length },
  mutations: {
    /** @param state The cart. */
    CLEAR_ALL(state) { state.items = [] },
    /** Adds one. @param {Cart} state @param {string} item */
    add_item(state, item) { state.items.push(item) },
  },
  actions: { async ADD_ITEM({ commit }, item) { commit('add_item', item) } },
}`,
    })
    migrate(root, { write: true })
    expect(textsIn(root)['cart.js']).toContain(`
    itemCount: (state) => state.items.length,
  },
  actions: {
    clearAll() { this.items = [] },
    /** Adds one. @param {string} item */
    addItemMutation(item) { this.items.push(item) },
    async addItem(item) { this.addItemMutation(item) },
`)
  })

  test('with one mapStores after two runs', () => {
    const root = makeProject({
      ...APP,
      'store.js': APP['store.js'].replace('{ cart }', `{ cart, list: ${CART} }`),
      'A.vue': '<template>{{ $store.state.cart.count + $store.state.list.count }}</template>',
    })
    for (const name of ['cart', 'list']) migrate(root, { modules: [name], write: true })
    expect(textsIn(root)['A.vue'].match(/mapStores\(.*/g)).toEqual([
      'mapStores(useCartStore, useListStore)',
    ])
  })

  test('with a bridge in TypeScript for modules in it, imported with the ending of its neighbours', () => {
    const root = makeProject({
      'cart.ts': `import { START } from './start.ts'\nexport default { state: () => ({ count: START }) }`,
      'start.ts': 'export const START = 1',
      'store.js': APP['store.js'].replace('cart.js', 'cart.ts'),
    })
    migrate(root, { write: true, keepBridge: true })
    for (const name of ['cart.ts', 'store.js'])
      expect(textsIn(root)[name]).toContain(`'./vuex-bridge.ts'`)
    expect(textsIn(root)['vuex-bridge.ts']).not.toContain('eslint')
  })
})
