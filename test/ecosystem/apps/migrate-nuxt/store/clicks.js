export const state = () => ({ count: 0 })

export const mutations = { add: (state, by) => (state.count += by) }

export const actions = {
  click({ commit, rootGetters }) {
    commit('add', rootGetters['user/size'])
  },
}
