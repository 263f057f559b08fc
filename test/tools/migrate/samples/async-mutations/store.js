import { createStore } from 'vuex'

export default createStore({
  state: { steps: [] },
  mutations: {
    async ignored(state) {
      state.steps.push(await 1)
    },
    async returned(state) {
      state.steps.push(await 2)
    },
  },
})
