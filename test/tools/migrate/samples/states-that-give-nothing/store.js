import { createStore } from 'vuex'

const empty = {
  namespaced: true,
  state: () => {},
  mutations: { set: (state, value) => void (state.value = value) },
}
const none = { namespaced: true, state: null, actions: { say: ({ state }) => log(state) } }
const missing = { namespaced: true, state: undefined, actions: { say: ({ state }) => log(state) } }

const unsaved = {
  namespaced: true,
  state: () => JSON.parse(localStorage.getItem('unsaved')),
  mutations: { set: (state, value) => void (state.value = value) },
}

export default createStore({ modules: { empty, none, missing, unsaved } })
