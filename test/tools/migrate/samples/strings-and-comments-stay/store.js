import { createStore } from 'vuex'

export default createStore({
  modules: {
    // It's the `help` module.
    help: {
      namespaced: true,
      state: {
        text: 'one\
        two',
      },
      getters: {
        page: (state) => `


          ${state.text}
        {

        }`,
      },
      mutations: {
        add(state, more) { state.text += more } // don't, and a lone ` too
      },
      /* Actions, "quoted */
      actions: {
        say: () => /['`]/.source + `a
          b`, // it's last
      },
    },
  },
})
