import { createStore } from 'vuex'
import outer from './outer.js'
import last from './last.js'

export default createStore({ modules: { outer, last } })
