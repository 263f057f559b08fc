import { createStore } from 'vuex'
import menu from './menu.js'

const store = createStore({ modules: { menu } })

store.dispatch('menu/init').then(() => log('ready'))

export default store
