import { createStore } from 'vuex'
import User from './user.js'

export const makeStore = () => createStore({ strict: true, modules: { User } })
