export default {
  namespaced: true,
  state: () => ({ name: 'Ada' }),
  getters: { size: (state) => state.name.length },
}
