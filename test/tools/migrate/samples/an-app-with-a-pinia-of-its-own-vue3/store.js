import { createStore } from 'vuex'

export default createStore({
  modules: { cart: { namespaced: true, state: { n: 0 }, mutations: { add: (state) => state.n++ } } },
})
