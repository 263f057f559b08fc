import store from './store.js'

store.commit('user/visit')
export const isIn = store.getters['user/isKnown']
