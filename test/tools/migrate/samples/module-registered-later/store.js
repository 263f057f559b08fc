import { createStore } from 'vuex'

const a = {
  namespaced: true,
  state: () => ({ n: 1 }),
  getters: { other: (state, getters, rootState, rootGetters) => rootGetters['late/sum'] ?? 'none' },
  mutations: { add: (state) => state.n++ },
}

export default createStore({ modules: { a } })
