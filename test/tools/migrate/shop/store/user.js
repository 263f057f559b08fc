export default {
  namespaced: true,
  state: () => ({ name: 'Ada', visits: 0 }),
  getters: {
    title: (state) => `Dr ${state.name}`,
    spent: (state, getters, rootState, rootGetters) => rootGetters['cart/total'],
  },
  mutations: {
    rename(state, name) {
      state.name = name
    },
    visit: (state) => state.visits++,
  },
  actions: {
    leave({ commit, rootState }) {
      commit('cart/clear', null, { root: true })
      return rootState.cart.items.length
    },
  },
}
