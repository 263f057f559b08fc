// left: changing-name, observed, plugin, wrapper
import { createApp } from 'vue'
import store from './store.js'

createApp({ render() {} }).use(store).mount(el)

store.commit('cart/add', 'tea')
await store.dispatch('cart/restock')
log(store.state.cart.items)
