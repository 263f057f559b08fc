import { createStore } from 'vuex'
import menu from './menu.js'
import user from './user.js'
import './later.js'

export default createStore({ modules: { menu, user } })
