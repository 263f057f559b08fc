import Vue from 'vue'
import Vuex from 'vuex'

Vue.use(Vuex)

export default new Vuex.Store({
  state: { n: 1 },
  getters: { twice: (state) => state.n * 2 },
  mutations: { add: (state) => state.n++ },
})
