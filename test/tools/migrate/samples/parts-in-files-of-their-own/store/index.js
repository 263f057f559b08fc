import { createStore } from 'vuex'
import * as actions from './actions.js'
import * as extra from './extra.js'
import * as getters from './getters.js'
import mutations from './mutations.js'
import state from './state.js'

export default createStore({ state, getters, mutations, actions, modules: { extra } })
