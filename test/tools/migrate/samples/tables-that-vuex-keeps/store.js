import { createStore } from 'vuex'

const setters = (keys) =>
  Object.fromEntries(keys.map((key) => [`set_${key}`, (state, value) => (state[key] = value)]))
const common = { clear: (state) => (state.n = 0) }

export default createStore({
  modules: {
    a: {
      namespaced: true,
      state: { n: 1 },
      getters: { twice: (state) => state.n * 2 },
      mutations: { ...setters(['n']), ...common },
      actions: { everywhere: { root: true, handler: ({ state, commit }) => commit('set_n', state.n + 1) } },
    },
    b: {
      namespaced: true,
      state: { n: 1 },
      mutations: common,
      actions: { go: ({ commit, rootGetters }) => (commit('clear'), rootGetters['a/twice']) },
    },
  },
})
