import { createStore } from 'vuex'

const printer = {
  namespaced: true,
  state: { degrees: 20 },
  getters: { label: (state) => `${state.degrees} degrees` },
  actions: { heat: ({ state }, to) => (state.degrees = to) },
}

export default createStore({ modules: { printer } })
