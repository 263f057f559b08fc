// Real code keeps the check silent about a name. The same text in a string or in markup doesn't.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { check, transform } from 'unplugin-vuex-asr/api'
import { describe, expect, test } from 'vitest'
import { makeProject } from '../../support/paths.js'
import { storeOf } from '../../support/verdicts.js'

const VUEX = {
  'store.js': storeOf(`{ state: { address: { city: '' } }, mutations: { reset() {} } }`),
}
const IMPORT = `import store from './store'`
const cartWith = (actions = '') => `import { defineStore } from 'pinia'
export const useCartStore = defineStore('cart', { state: () => ({ note: '' }), actions: { ${actions} } })`
const PINIA = {
  'package.json': '{ "dependencies": { "pinia": "3", "vue": "3" } }',
  'cart.js': cartWith(),
}
const CART = `import { useCartStore } from './cart'`

const reportOf = (files) => check(makeProject(files))
const codesIn = (files) => reportOf(files).diagnostics.map(({ code }) => code)
const inString = (code) => `console.log(${JSON.stringify(code)})`
const component = (markup) => ({ 'Other.vue': `<template>${markup}</template>` })

// The first piece of code in each list is also tried in a template.
describe.for([
  {
    name: "a member that Vuex doesn't have",
    files: { ...VUEX, 'use.js': `${IMPORT}\nstore.api.get()` },
    finding: 'unknown-member',
    excuses: [
      'shop.api = 1',
      '(shop as any).api ??= 1',
      'Object.assign(app.store, more)',
      'Object.defineProperty(Vuex.Store.prototype, key, {})',
      'myStore[key] = 1',
      'class Shop extends Vuex.Store {}',
      'function set(store, key) {}',
      'const all: Store[] = []',
    ],
  },
  {
    name: 'a key that an object of constants lacks',
    files: { ...VUEX, 'use.js': `${IMPORT}\nconst own = { a: 'reset' }\nstore.commit(own.later)` },
    finding: 'unknown-constant',
    excuses: ['own.later = 1', 'own[key] ||= 1', 'Object.assign(own, more)'],
  },
  {
    name: 'an undeclared constant',
    files: { ...VUEX, 'use.js': `${IMPORT}\nconst RESET = 'reset'\nstore.commit(RESETT)` },
    finding: 'unknown-constant',
    excuses: ['define({ RESETT: 1 })', 'declare const RESETT', `define({ 'env.RESETT': 1 })`],
  },
  {
    name: 'a nested key',
    files: {
      ...VUEX,
      'App.vue': '<template><input asr-bind-state="address.cit IS v-model" /></template>',
    },
    finding: 'unknown-name',
    excuses: [
      'form.cit = 1',
      `save({ 'address.cit': 1 })`,
      'type Address = { inner: { cit?: string } }',
      'function save(cit: string) {}',
      `switch (key) { case 'address.cit': }`,
    ],
  },
  {
    name: "a read of a member that a Pinia store doesn't declare",
    files: { ...PINIA, 'use.js': `${CART}\nuseCartStore().timer` },
    finding: 'unknown-name',
    excuses: ['cartStore.timer = 1', '(getStore() as any).timer ||= 1', 'shop.$state.timer = 1'],
  },
  {
    name: 'a write to a near miss of a Pinia member',
    files: { ...PINIA, 'use.js': `${CART}\nuseCartStore().notes = 1` },
    finding: 'unknown-name',
    excuses: ['show(cartStore.notes)', 'show(this?.notes)', 'cartStore.notes *= 2'],
  },
])('$name', ({ files, finding, excuses }) => {
  const [expression] = excuses

  test.for(excuses)('is excused by the code %s, but not by that text in a string', (code) => {
    expect(codesIn({ ...files, 'other.ts': code })).toEqual([])
    expect(codesIn({ ...files, 'other.ts': inString(code) })).toEqual([finding])
  })

  test("is excused by a template's expression, but not by its text", () => {
    expect(codesIn({ ...files, ...component(`<b @click="${expression}" />`) })).toEqual([])
    expect(codesIn({ ...files, ...component(`<p>${expression}</p>`) })).toEqual([finding])
  })
})

describe('an unknown member', () => {
  const files = { ...VUEX, 'use.js': `${IMPORT}\nstore.api.get()` }
  const expression = 'shop.api = 1'
  const listener = `<b @click="${expression}" />`

  test.for(
    Object.entries({
      'a Pug template': {
        'Other.vue': `<template lang="pug">\nb(@click="${expression}")\n</template>`,
      },
      'a template in a script': { 'other.js': `export default { template: '${listener}' }` },
      'a template in pieces': {
        'other.js': `export default { template: '<b ' + '@click="${expression}"' + ' />' }`,
      },
      'a template in another language': {
        'Other.vue': `<template lang="slm">\nb @click="${expression}"\n</template>`,
      },
      "an expression that doesn't parse": component(`<b @click="${expression} )(" />`),
      "a script that doesn't parse": { 'other.js': `${inString(expression)} )(` },
    }),
  )('is excused by %s', ([, more]) => {
    expect(codesIn({ ...files, ...more })).toEqual([])
  })

  test.for(
    Object.entries({
      'a plain attribute': component(`<p title="${expression}" />`),
      'a string in an expression': component(`<p :title="'${expression}'" />`),
      'a custom block': { 'Other.vue': `<template><p /></template><docs>${expression}</docs>` },
      'a JSX attribute': { 'other.jsx': `export default <p title="${expression}" />` },
    }),
  )("isn't excused by %s", ([, more]) => {
    expect(codesIn({ ...files, ...more })).toEqual(['unknown-member'])
  })
})

test("a nested key is excused by a model or a slot's variable, but not by a style or an attribute", () => {
  const codesWith = (more) =>
    codesIn({
      ...VUEX,
      'App.vue': '<template><input asr-bind-state="address.cit IS v-model" /></template>',
      ...more,
    })
  expect(codesWith(component('<input v-model="form.cit" :size="1" />'))).toEqual([])
  expect(codesWith(component('<List #row="{ cit: town }" />'))).toEqual([])
  expect(codesWith(component('<List cit="1" />'))).toEqual(['unknown-name'])
  expect(codesWith({ 'Other.vue': '<style>p { --cit: 1 }</style>' })).toEqual(['unknown-name'])
})

test("a watcher's path reads a Pinia member", () => {
  const watcher = `export default { watch: { 'cartStore.notes'() {} } }`
  const files = { ...PINIA, 'use.js': `${CART}\nuseCartStore().notes = 1`, 'other.js': watcher }
  expect(codesIn(files)).toEqual([])
})

test("an assignment to this adds a member only in a Pinia store's own code", () => {
  const files = { ...PINIA, 'use.js': `${CART}\nuseCartStore().timer` }
  const write = 'this.timer = 1'
  expect(codesIn({ ...files, 'cart.js': cartWith(`start() { ${write} }`) })).toEqual([])
  expect(codesIn({ ...files, 'cart.js': cartWith(`start() { ${inString(write)} }`) })).toEqual([
    'unknown-name',
  ])
  expect(codesIn({ ...files, 'other.js': write })).toEqual(['unknown-name'])
})

describe('within one file, a string decides nothing', () => {
  const summaryOf = (files) => {
    const { diagnostics, uncheckedUses } = reportOf(files)
    return [...diagnostics.map(({ code }) => code), ...uncheckedUses.map((use) => use.class)]
  }

  test.for([
    {
      about: 'the suffix of mapStores',
      code: `setMapStoreSuffix('_s')`,
      filesWith: (code) => ({
        ...PINIA,
        'main.js': code,
        'App.vue': `<script>${CART}
          export default { computed: mapStores(useCartStore), mounted() { this.cart_s.noet } }</script>`,
      }),
      withCode: ['unknown-name'],
      withString: [],
    },
    {
      about: 'a field that is assigned again',
      code: 'this.cart = other',
      filesWith: (code) => ({
        ...PINIA,
        'App.vue': `<script>${CART}
          export default { data: () => ({ cart: useCartStore() }), mounted() { this.cart.noet; ${code} } }</script>`,
      }),
      withCode: ['escape'],
      withString: ['unknown-name'],
    },
    {
      about: 'a test that mocks a Pinia store',
      code: 'createTestingPinia()',
      filesWith: (code) => ({ ...PINIA, 'a.test.js': `${CART}\nuseCartStore().noet\n${code}` }),
      withCode: ['partial'],
      withString: ['unknown-name'],
    },
    {
      about: 'a test that makes its own Vuex store',
      code: 'makeStore()',
      filesWith: (code) => ({ ...VUEX, 'a.test.js': `${IMPORT}\nstore.commit('rest')\n${code}` }),
      withCode: ['partial'],
      withString: ['unknown-name'],
    },
    {
      about: 'a function that reads its arguments',
      code: 'show(arguments)',
      filesWith: (code) => ({ ...VUEX, 'use.js': `${IMPORT}\nfunction f() { ${code} }\nf(store)` }),
      withCode: ['escape'],
      withString: [],
    },
    {
      about: "a file with another library's store",
      code: `require('redux')`,
      filesWith: (code) => ({ ...VUEX, 'use.js': `${code}\nbus.dispatch('reset')` }),
      withCode: [],
      withString: ['partial'],
    },
    {
      about: "a getter that is Pinia's",
      code: 'defineStore',
      filesWith: (code) => ({
        ...VUEX,
        'use.js': `${code}\nexport const getters = { a: (state) => state.a }`,
      }),
      withCode: [],
      withString: ['partial'],
    },
    {
      about: 'a class module',
      code: 'VuexModule',
      filesWith: (code) => ({
        ...VUEX,
        'use.js': `${code}\nexport class A { go() { this.context.commit('rest') } }`,
      }),
      withCode: ['unknown-name'],
      withString: ['partial'],
    },
    {
      about: 'Vuex code in an app that has only Pinia',
      code: `require('vuex')`,
      filesWith: (code) => ({ ...PINIA, 'use.js': `${code}\nuseStore().commit('add')` }),
      withCode: ['leftover-vuex'],
      withString: ['partial'],
    },
  ])('about $about', ({ code, filesWith, withCode, withString }) => {
    expect(summaryOf(filesWith(code))).toEqual(withCode)
    expect(summaryOf(filesWith(inString(code)))).toEqual(withString)
  })
})

test('a tool that stays open notices when a string becomes code', () => {
  const code = `${IMPORT}\nstore.api.get()`
  const root = makeProject({ ...VUEX, 'use.js': code, 'other.js': inString('shop.api = 1') })
  const run = () => transform(code, join(root, 'use.js'), { root, check: 'error' })
  expect(run).toThrow('has no member "api"')
  writeFileSync(join(root, 'other.js'), 'shop.api = 1')
  expect(run).not.toThrow()
})

test('an action called reset is no setter, and excuses no wrong member', () => {
  const use = `${IMPORT}\nstore.getter.total\nexport const actions = { reset(context) {} }`
  expect(codesIn({ ...VUEX, 'use.js': use })).toEqual(['unknown-member'])
})
