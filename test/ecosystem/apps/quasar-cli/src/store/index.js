import { store } from 'quasar/wrappers'
import { createStore } from 'vuex'
import User from '../user.js'

export default store(() => createStore({ strict: true, modules: { User } }))
