import { createStore } from 'vuex'

const a = {
  namespaced: true,
  state: { n: 1 },
  getters: { twice: (state) => state.n * 2 },
  mutations: { add: (state, by) => (state.late = state.n += by) },
  actions: { go: ({ commit }, by) => commit('add', by) },
}

export default createStore({ modules: { a } })
