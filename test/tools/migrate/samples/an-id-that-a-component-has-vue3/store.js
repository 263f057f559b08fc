import { createStore } from 'vuex'

export default createStore({ modules: { user: { state: () => ({ name: 'Ada' }) } } })
