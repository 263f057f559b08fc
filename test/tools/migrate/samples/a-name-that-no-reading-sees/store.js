import { createStore } from 'vuex'

export default createStore({ state: { n: 4 } })
