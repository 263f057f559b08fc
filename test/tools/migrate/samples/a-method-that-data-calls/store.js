import { createStore } from 'vuex'

export default createStore({ modules: { a: { state: { n: 2 } } } })
