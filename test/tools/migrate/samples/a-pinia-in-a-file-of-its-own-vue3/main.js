import { createApp } from 'vue'
import App from './App.vue'
import store from './store.js'
import { stores } from './stores.js'

createApp(App).use(stores).use(store).mount(el)
await html()
