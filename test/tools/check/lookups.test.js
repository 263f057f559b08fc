// Lookups inside the store and through wrappers, and the names that none reaches.
import { expect, test } from 'vitest'
import { expectVerdicts, storeOf } from '../../support/verdicts.js'

const STORE = {
  'store.js': storeOf(`{
    state: { theme: '' },
    getters: { isDark() {} },
    modules: { cart: { namespaced: true, state: { items: [] }, getters: { total() {} }, mutations: { add() {} }, actions: { buy() {} } } },
  }`),
}

test("a store's own lookups are judged in their module's namespace", () => {
  expectVerdicts({
    'store.js': storeOf(`{
      state: { theme: '' },
      getters: { isDark() {} },
      mutations: { reset() {} },
      modules: { cart: {
        namespaced: true,
        state: { items: [] },
        getters: {
          total: (state, getters, rootState, rootGetters) => [
            state.items, getters.total, rootState.theme, rootGetters.isDark,
            state.theme, // wrong
            getters.isDark, // wrong
            rootState.items, // wrong
            rootGetters.total, // wrong
          ],
        },
        mutations: { add() {} },
        actions: {
          buy({ commit, dispatch: send, rootGetters }) {
            commit('add'), commit({ type: 'add' }), commit('reset', null, { root: true }), send('buy')
            commit('reset') // wrong
            commit('add', null, { root: true }) // wrong
            send('add') // wrong
            return rootGetters['cart/totl'] // wrong
          },
          async again(context) {
            context.commit('add', context.getters.total), this.commit('cart/add')
            context.dispatch('by') // wrong
          },
        },
      } },
    }`),
  })
})

test('in a function that modules share, a name is wrong only if none has it', () => {
  expectVerdicts({
    'shared.js': `export function load({ commit }) {
      commit('setA'), commit('setB')
      commit('setC') // wrong
    }`,
    'store.js': storeOf(
      `{ modules: {
        a: { namespaced: true, mutations: { setA() {} }, actions: { load } },
        b: { namespaced: true, mutations: { setB() {} }, actions: { load } },
      } }`,
      `import { load } from './shared'`,
    ),
  })
})

test.for(
  Object.entries({
    'vuex-class': {
      'use.ts': `import { Action, Getter, namespace, State } from 'vuex-class'
        const cart = namespace('cart')
        export class A {
          @State theme
          @Getter('isDark') dark
          @cart.Mutation add
          @Action('buy', { namespace: 'cart' }) buy
          @State thme // wrong
          @cart.Getter('totl') sum // wrong
        }`,
    },
    'vuex-composition-helpers': {
      'use.js': `import { createNamespacedHelpers, useGetters, useNamespacedState } from 'vuex-composition-helpers'
        useGetters(['isDark']), useNamespacedState('cart', ['items'])
        useNamespacedState('cart', ['itms']) // wrong
        const { useActions } = createNamespacedHelpers('cart')
        useActions(['buy', 'by']) // wrong`,
    },
    'vuex-map-fields': {
      'use.js': `import { mapFields, mapMultiRowFields } from 'vuex-map-fields'
        mapFields(['theme.name']), mapMultiRowFields('cart', ['items'])
        mapFields('cart', { first: 'itms[0].name' }) // wrong`,
    },
    'an exported alias': {
      'send.js': `import store from './store'
        export const send = (type, payload) => store.dispatch(type, payload)
        export const { commit, getters } = store`,
      'use.js': `import { commit, getters, send } from './send'
        send('cart/buy'), commit('cart/add'), getters.isDark
        send('cart/by') // wrong
        commit('add') // wrong
        getters.isDrk // wrong`,
    },
    'an alias on every component': {
      'main.js': `import store from './store'\nVue.prototype.$send = store.dispatch`,
      'use.js': `this.$send('cart/buy')
        this.$send('cart/by') // wrong`,
    },
    'a member named store': {
      'use.js': `this.store.dispatch('cart/buy'), this.store.dispatch('of/another/library')
        context.store.getters.isDrk // wrong`,
    },
    'a Pug template': {
      'A.vue': `<template lang="pug">
  p(@click="$store.commit('cart/add')") {{ $store.state.theme }}
  p {{ $store.getters.isDrk }} // wrong
</template>`,
    },
  }),
)('through %s', ([, files]) => void expectVerdicts({ ...STORE, ...files }))

test('through vuex-pathify', () => {
  expectVerdicts({
    'store.js': storeOf(
      `{ modules: { cart: { namespaced: true, state, mutations: make.mutations(state), actions: make.actions(state) } } }`,
      `import { make } from 'vuex-pathify'\nconst state = { lastItem: {} }`,
    ),
    'use.js': `import { call, get, sync } from 'vuex-pathify'
      get('cart/lastItem@name'), sync('cart/*'), call('cart/setLastItem')
      this.$store.commit('cart/SET_LAST_ITEM'), this.$store.set('cart/lastItem', 1)
      get('cart/lastItm') // wrong
      sync('cart', ['firstItem']) // wrong
      call('cart/setItem') // wrong`,
  })
})

test('unused names are listed at their definitions, unless a changing lookup may reach them', () => {
  const { diagnostics, names } = expectVerdicts(
    {
      'types.js': `export const DROP = 'DROP'`,
      'store.js': storeOf(
        `{
          getters: { used() {}, inner: (state, getters) => getters.used },
          mutations: {
            setA() {},
            [DROP]() {}, // wrong
          },
          actions: {
            forgotten() {}, // wrong
            fromTable() {},
          },
        }`,
        `import { DROP } from './types'`,
      ),
      'App.vue': '<template><a-b asr-bind-getters="inner" /></template>',
      'use.js': `this.$store.commit('set' + this.key)\nexport const menu = [{ action: 'fromTable' }]`,
    },
    { unused: true },
  )
  expect(diagnostics[0]).toMatchObject({
    code: 'unused-name',
    message: 'Nothing uses the mutation "DROP".',
  })
  expect(names).toEqual({ used: 2, total: 6 })
})
