import { createStore } from 'vuex'
import cart from './cart.js'
import user from './user.js'

export default createStore({
  strict: true,
  state: { price: 5 },
  mutations: {
    raise(state) {
      state.price++
    },
  },
  modules: {
    cart,
    user,
    // It shares its names with the root.
    theme: {
      state: { color: 'red' },
      getters: { isRed: (state) => state.color === 'red' },
      mutations: { raise: (state) => (state.color = 'blue') },
    },
  },
})
