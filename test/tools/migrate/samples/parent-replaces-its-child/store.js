import { createStore } from 'vuex'

const layout = {
  namespaced: true,
  state: () => ({ wide: false, zoom: 1 }),
  getters: { big: ({ zoom }) => zoom > 1 },
  mutations: { zoom: (state) => state.zoom++ },
}
const config = {
  namespaced: true,
  state: () => ({ isLoaded: false }),
  mutations: { load: (state, values) => Object.assign(state, values, { isLoaded: true }) },
  modules: { layout },
}

export default createStore({ modules: { config } })
