import Vue from 'vue'
import Vuex from 'vuex'
import User from './user.js'

Vue.use(Vuex)

export const makeStore = () => new Vuex.Store({ strict: true, modules: { User } })
