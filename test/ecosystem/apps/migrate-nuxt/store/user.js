export const state = () => ({ name: '' })

export const getters = { size: (state) => state.name.length }

export const mutations = {
  rename(state, name) {
    state.name = name
  },
}

export const actions = {
  async load({ commit }, name) {
    await this.$pause()
    commit('rename', name)
  },
}
