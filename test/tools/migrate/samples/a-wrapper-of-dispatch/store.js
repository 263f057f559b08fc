import { createStore } from 'vuex'
import { audit } from './audit.js'

const cart = {
  namespaced: true,
  state: () => ({ items: [] }),
  mutations: { add: (state, item) => state.items.push(item) },
  actions: {
    restock: ({ dispatch }) => dispatch('order', 'jam'),
    order: ({ commit }, item) => commit('add', item),
  },
}

export default createStore({ modules: { cart }, plugins: [audit] })
