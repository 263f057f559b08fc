import { ADD, CLEAR } from './types.js'

// What the visitor is about to buy.
const state = {
  items: [],
  note: '',
}

const getters = {
  items: (state) => state.items,
  note: (state) => state.note.toUpperCase(),
  total: (state, getters, rootState) => getters.items.length * rootState.price,
  greeting: (state, getters, rootState, rootGetters) => `${rootGetters['user/title']}'s cart`,
}

const mutations = {
  [ADD](state, item) {
    state.items.push(item)
  },
  [CLEAR]: (state) => (state.items = []),
  describe(state, { note }) {
    Object.assign(state, { note })
    state.isDescribed = true
  },
}

const actions = {
  // Takes a while, as a server would.
  add({ commit, state }, item) {
    return new Promise(function (resolve) {
      commit(ADD, item)
      commit('user/visit', null, { root: true })
      resolve(state.items.length)
    })
  },
}

export default { namespaced: true, state, getters, mutations, actions }
