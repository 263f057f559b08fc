// left: escape
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import App from './App.vue'
import store from './store.js'

const pinia = createPinia()
pinia.use(() => ({ $greeting: 'Hi' }))
window.store = store
createApp(App).use(store).use(pinia).mount(el)
await click()
log(window.store.state.cart.n)
