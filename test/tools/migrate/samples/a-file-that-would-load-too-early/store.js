import { createStore } from 'vuex'
import site from './site.js'

export default createStore({ modules: { site } })
