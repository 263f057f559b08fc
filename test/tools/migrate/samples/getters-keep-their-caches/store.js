import { createStore } from 'vuex'

export default createStore({
  modules: {
    cart: {
      namespaced: true,
      state: () => ({ items: [1] }),
      getters: {
        lines: (state) => (log('computed'), state.items.map(String)),
        at: (state, getters, rootState) => (index) => getters.lines[index] + rootState.user.name,
      },
    },
    user: { namespaced: true, state: () => ({ name: 'Ada' }) },
  },
})
