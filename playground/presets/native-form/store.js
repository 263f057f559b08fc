import { createStore } from 'vuex'

const guests = {
  namespaced: true,
  state: () => ({ name: '', hasPlusOne: false, list: ['Ada'] }),
  mutations: {
    add(state, guest) {
      state.list.push(guest)
      state.name = ''
    },
  },
  actions: {
    invite({ state, commit }) {
      if (state.name) commit('add', state.hasPlusOne ? `${state.name} +1` : state.name)
    },
  },
}

export default createStore({ strict: true, modules: { guests } })
