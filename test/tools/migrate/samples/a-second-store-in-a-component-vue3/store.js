import { createStore } from 'vuex'

export function makeStore(name) {
  const store = createStore({
    modules: {
      user: {
        namespaced: true,
        state: () => ({ name: '' }),
        mutations: { rename: (state, to) => (state.name = to) },
      },
      cart: {
        namespaced: true,
        getters: { owner: (state, getters, rootState) => rootState.user.name },
        actions: {
          give({ commit }, to) {
            ;[to].forEach(function (each) {
              commit('user/rename', each, { root: true })
            })
          },
        },
      },
    },
  })
  store.commit('user/rename', name)
  return store
}
