import { createStore } from 'vuex'

export default createStore({
  strict: true,
  modules: {
    cart: {
      namespaced: true,
      state: () => ({ items: [] }),
      mutations: { add: (state, item) => state.items.push(item) },
      actions: {
        add({ commit, dispatch }, item) {
          commit('add', item)
          return dispatch('count')
        },
        count: ({ state }) => state.items.length,
        fail: () => Promise.reject(new Error('offline')),
      },
    },
    a: { state: { n: 1 }, mutations: { reset: (state) => void log('a', --state.n) } },
    b: { state: { n: 2 }, mutations: { reset: (state) => void log('b', --state.n) } },
  },
})
