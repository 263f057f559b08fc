import { createStore } from 'vuex'

const defaults = () => ({ name: 'none', age: 0 })
const form = {
  namespaced: true,
  state: defaults(),
  getters: { extra: () => 'getter' },
  mutations: {
    add: (state) => (state.extra = state.age = 1),
    reset: (state) => Object.assign(state, defaults()),
    drop(state) {
      delete state.name
      for (const key in state) if (key === 'extra') delete state[key]
    },
  },
}

export default createStore({ modules: { form } })
