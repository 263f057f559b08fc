import { createStore } from 'vuex'

const cart = { namespaced: true, state: { n: 4 } }

export default createStore({ modules: { cart } })
