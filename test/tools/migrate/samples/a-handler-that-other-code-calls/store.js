import { createStore } from 'vuex'

export function add(state, by) {
  state.n += by
}

export default createStore({
  state: { n: 0 },
  mutations: {
    add,
    addTwice(state, by) {
      add(state, by)
      add(state, by)
    },
  },
  actions: {
    down: function down(context, n) {
      return n ? down(context, n - 1) : context.state.n
    },
  },
})
