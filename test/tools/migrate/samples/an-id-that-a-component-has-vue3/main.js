import { createPinia } from 'pinia'
import { createApp } from 'vue'
import App from './App.vue'
import store from './store.js'

createApp(App).use(store).use(createPinia()).mount(el)
await html()
