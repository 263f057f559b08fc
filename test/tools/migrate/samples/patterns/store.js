import { createStore } from 'vuex'

export default createStore({
  state: { title: 'Shop' },
  getters: { size: ({ a, title }) => a.list.length + title.length },
  modules: {
    a: {
      namespaced: true,
      state: { n: 1, list: ['x'] },
      getters: { twice: ({ n = 5 }) => n * 2, more: (_, { twice }, { b: { m } }) => twice + m },
      mutations: { add: ({ list }, by) => list.push(by) },
      actions: {
        read: ({ state: { n, ...others }, getters: { more: sum }, rootGetters }) => [n, others, sum, rootGetters.size],
      },
    },
    b: { state: { m: 4 } },
  },
})
