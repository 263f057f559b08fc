/* global defineNuxtPlugin */
import { createStore } from 'vuex'
import User from '../src/user.js'

export default defineNuxtPlugin(({ vueApp }) => {
  vueApp.use(createStore({ strict: true, modules: { User } }))
})
