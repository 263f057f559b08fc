// left: module-api
// stays: late
import { createApp } from 'vue'
import App from './App.vue'
import store from './store.js'

createApp(App).use(store).mount(el)
await html()
store.registerModule('late', {
  namespaced: true,
  state: () => ({ n: 5 }),
  getters: { sum: (state, _, rootState) => state.n + rootState.a.n },
  actions: { go: ({ commit }) => commit('a/add', null, { root: true }) },
})
await store.dispatch('late/go')
log(store.getters['late/sum'], store.getters['a/other'])
store.unregisterModule('late')
store.commit('a/add')
log(store.getters['a/other'], store.state.a.n)
