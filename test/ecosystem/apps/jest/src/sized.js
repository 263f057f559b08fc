export default {
  vuex: { getters: ['User/size'] },
  render: () => null,
}
