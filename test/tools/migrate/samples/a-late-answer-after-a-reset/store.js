import { createStore } from 'vuex'

const mail = {
  namespaced: true,
  state: () => ({ letters: [] }),
  actions: {
    async fetch(context) {
      await wait()
      context.state.letters.push('fetched')
    },
    poll: ({ state }) => wait().then(() => state.letters.push('polled')),
  },
}

export default createStore({
  mutations: { signOut: (state) => Object.assign(state, { mail: { letters: [] } }) },
  modules: { mail },
})
