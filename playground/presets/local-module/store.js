import { createStore } from 'vuex'

export default createStore({ strict: true })
