import { createStore } from 'vuex'
import { pages } from './pages.js'

export default createStore({ modules: { menu: { state: () => ({ pages: [...pages] }) } } })
