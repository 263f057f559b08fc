// left: vuex-table
import { createApp } from 'vue'
import store from './store.js'

createApp({ render() {} }).use(store).mount(el)
store.commit('a/set_n', 3)
store.commit('b/clear')
await store.dispatch('everywhere')
log(store.getters['a/twice'], store.state.b.n, await store.dispatch('b/go'))
