// left: still-vuex
import { createApp } from 'vue'
import store from './store/index.js'

createApp({ render() {} }).use(store).mount(el)
await store.dispatch('a/go')
log(store.state.a.n, store.state.b.n)
