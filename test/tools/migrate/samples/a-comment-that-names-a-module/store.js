import { createStore } from 'vuex'

export default createStore({
  modules: {
    a: { namespaced: true, state: { n: 1 }, mutations: { add: (state) => state.n++ } },
    b: { namespaced: true, state: { n: 5 }, mutations: { add: (state) => state.n++ } },
  },
})
