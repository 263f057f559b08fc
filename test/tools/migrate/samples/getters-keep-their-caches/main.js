import { createApp } from 'vue'
import App from './App.vue'
import store from './store.js'

createApp(App).use(store).mount(el)
await click()
log(store.getters['cart/lines'] === store.getters['cart/lines'], store.getters['cart/at'](0))
