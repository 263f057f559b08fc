import { createStore } from 'vuex'

const logged = (handler) =>
  function (context, payload) {
    log(Object.keys(context).sort(), typeof this.commit)
    return handler(context, payload)
  }
const prefixed = (key) => (state, getters, rootState) => `${rootState.unit}${state[key]}`

export default createStore({
  state: { unit: '$' },
  modules: {
    a: {
      namespaced: true,
      state: { n: 0 },
      getters: { label: prefixed('n') },
      mutations: {
        add: (state, by) => (state.n += by),
        async later(state, by) {
          state.n = by
        },
      },
      actions: {
        load: logged(({ commit }, by) => commit('add', by)),
        count() {
          return arguments.length
        },
      },
    },
  },
})
