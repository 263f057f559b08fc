import { createApp } from 'vue'
import App from './App.vue'
import store from './store.js'

const pinia = 'a fruit'
const useCartStore = () => 'mine'
createApp(App).use(store).mount(el)
store.commit('cart/[cart] add one')
store.commit('cart/$patch')
store.commit('cart/👨‍👩‍👧 Add Family')
store.commit('cart/⚙️')
store.commit('cart/٣ times')
log(await store.dispatch('cart/constructor'), await store.dispatch('cart/then'))
log(pinia, useCartStore(), store.getters['cart/n'], store.getters['cart/a-b'])
await html()
