import { createStore } from 'vuex'

export default () =>
  createStore({
    state: { n: 0 },
    getters: { twice: (state) => state.n * 2 },
    actions: { add: ({ state }) => state.n++ },
  })
