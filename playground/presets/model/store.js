import { createStore } from 'vuex'

const profile = {
  namespaced: true,
  state: () => ({ nickname: 'Ada' }),
  getters: { greeting: (state) => `Hello, ${state.nickname || 'you'}!` },
  mutations: {
    rename(state, nickname) {
      state.nickname = nickname
    },
  },
  actions: { forget: ({ commit }) => commit('rename', '') },
}

export default createStore({ strict: true, modules: { profile } })
