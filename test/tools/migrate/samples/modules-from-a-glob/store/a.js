export default {
  namespaced: true,
  state: { n: 1 },
  actions: { go: ({ commit }) => commit('b/add', null, { root: true }) },
}
