import { createStore } from 'vuex'

const doc = {
  namespaced: true,
  state: () => ({ title: 'first' }),
  getters: { keys: (state) => Object.keys(state).join() },
  mutations: { rename: (state, title) => (state.title = title) },
}

export default createStore({ modules: { doc } })
