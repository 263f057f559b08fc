import { createStore } from 'vuex'

export default createStore({
  modules: {
    a: {
      state: { n: 0 },
      mutations: {
        reset({}, payload) {
          ;[payload].forEach(({ to }) => log('a', to))
        },
      },
      actions: { count: ({ rootState: { b } }, { by }) => (b.n += by) },
    },
    b: {
      state: { n: 0 },
      mutations: { reset: (state, { to }) => ({ n: (state.n = to) }) },
      actions: {
        count({ rootState }) {
          ;(() => rootState.a.n++)()
          return rootState.a.n + rootState.b.n
        },
      },
    },
  },
})
