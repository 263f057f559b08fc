// left: store-member
import { createApp } from 'vue'
import store from './store.js'

createApp({ render() {} }).use(store).mount(el)
store.$http = { get: async () => 7 }
await store.dispatch('load')
log(store.state.n)
