import { createStore } from 'vuex'

export default createStore({
  state: { visits: 0 },
  mutations: {
    /** @param state The state. */
    VISIT(state) {
      state.visits++
    },
  },
})
