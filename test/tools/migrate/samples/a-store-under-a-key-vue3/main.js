// left: still-vuex
import { createApp } from 'vue'
import App from './App.vue'
import store, { key } from './store.js'

createApp(App).use(store, key).mount(el)
await html()
