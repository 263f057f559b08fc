// left: unfollowed, wrapped-handler
import { createApp } from 'vue'
import store from './store.js'

createApp({ render() {} }).use(store).mount(el)
log(await store.dispatch('a/load', 2), store.state.a.n, store.getters['a/label'])
log(store.commit('a/later', 5), store.state.a.n)
log(await store.dispatch('a/count', 1, 2))
await wait()
log(store.state.a.n)
