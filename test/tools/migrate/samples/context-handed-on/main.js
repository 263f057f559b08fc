// left: escape, passed-in
import { createApp } from 'vue'
import store from './store.js'

createApp({ render() {} }).use(store).mount(el)
await store.dispatch('cart/buy', 3)
log(store.state.cart.count, store.state.errors.list)
