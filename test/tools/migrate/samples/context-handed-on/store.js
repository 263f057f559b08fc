import { createStore } from 'vuex'
import { report, twice } from './helpers.js'

export default createStore({
  modules: {
    cart: {
      namespaced: true,
      state: { count: 0 },
      mutations: { add: (state, by) => (state.count += by) },
      actions: {
        buy(context, by) {
          const { commit, state } = context
          twice(commit, by)
          report(context, `bought ${state.count}`)
        },
      },
    },
    errors: { namespaced: true, state: { list: [] }, mutations: { add: (s, e) => s.list.push(e) } },
  },
})
