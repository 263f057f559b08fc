import { createStore } from 'vuex'

export default createStore({
  state: { n: 0 },
  mutations: {
    set(state, n) {
      state.n = n
      if (n < 8) this.commit('set', n + 1)
    },
  },
  actions: {
    async load() {
      const send = async () => this.commit('set', await this.$http.get())
      await send()
    },
  },
})
