export default {
  namespaced: true,
  state: () => ({ pages: [] }),
  mutations: { add: (state, page) => state.pages.push(page) },
  actions: {
    init({ commit }) { commit('add', 'home') // The first page.
    },
  },
}
