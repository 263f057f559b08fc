import { createStore } from 'vuex'

function persist(store) {
  store.replaceState(JSON.parse(localStorage.getItem('vuex')))
  store.subscribe((_, state) => localStorage.setItem('vuex', JSON.stringify(state)))
}

export default createStore({
  plugins: [persist],
  state: { theme: 'light' },
  modules: {
    user: {
      namespaced: true,
      state: () => ({ name: '' }),
      getters: { label: (state) => `${state.name} ${state.prefs.size}` },
      modules: {
        prefs: { namespaced: true, state: () => ({ size: 1 }), mutations: { grow: (s) => s.size++ } },
      },
    },
  },
})
