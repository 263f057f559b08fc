import { createStore } from 'vuex'

export default createStore({
  modules: {
    bill: {
      namespaced: true,
      state: () => ({ sum: 5 }),
      getters: {
        text: (state) => `${state.sum ? 'Due' : `Paid
          in full`}:
            ${state.sum} ${'kr'}
        Thank you`,
      },
    },
  },
})
