import { createStore } from 'vuex'

const store = createStore({
  modules: {
    user: {
      namespaced: true,
      state: { visits: 0 },
      getters: { isKnown: (state) => state.visits > 1 },
      mutations: { visit: (state) => state.visits++ },
    },
  },
})
store.commit('user/visit')
store.watch((state) => state.user.visits, (visits) => log('watched', visits))

export default store
