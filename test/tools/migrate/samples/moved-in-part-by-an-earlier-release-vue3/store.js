import { createStore } from 'vuex'
import { pinia } from './pinia.js'
import { useUserStore } from './user.js'

export default createStore({
  modules: {
    cart: {
      namespaced: true,
      state: { count: 0 },
      getters: { label: (state) => `${state.count} for ${useUserStore(pinia).name}` },
      mutations: { add: (state, by) => (state.count += by) },
    },
  },
})
