import { createStore } from 'vuex'

const user = { namespaced: true, state: () => ({ name: '' }), mutations: { rename: (s, n) => (s.name = n) } }
const visits = {
  namespaced: true,
  state: () => ({ list: [] }),
  getters: { label: (state, _, rootState) => `${rootState.user.name}: ${state.list}` },
  mutations: { add: (state, name) => state.list.push(name) },
  actions: {
    async count({ commit, rootState }, steps) {
      while (steps--) {
        await wait()
        commit(['add'].at(0), rootState.user.name)
      }
    },
  },
}

export function makeStore() {
  return createStore({ modules: { user, visits } })
}
