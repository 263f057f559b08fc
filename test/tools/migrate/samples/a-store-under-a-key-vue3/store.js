import { createStore } from 'vuex'

export const key = Symbol('shop')

const cart = { namespaced: true, state: { n: 4 } }

export default createStore({ modules: { cart } })
