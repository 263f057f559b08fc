import { createStore } from 'vuex'
import user from './user.js'
import theme from './theme.js'

export default createStore({ modules: { user, theme } })
