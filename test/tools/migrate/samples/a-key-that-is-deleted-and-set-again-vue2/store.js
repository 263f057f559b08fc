import Vue from 'vue'
import Vuex from 'vuex'

Vue.use(Vuex)

export default new Vuex.Store({
  state: { token: 'first' },
  getters: { token: (state) => state.token },
  mutations: {
    set: (state, { key, token }) => (token ? Vue.set(state, key, token) : Vue.delete(state, key)),
  },
})
