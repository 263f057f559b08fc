// left: load-order
import { createApp } from 'vue'
import App from './App.vue'
import './configure.js'
import store from './store.js'

createApp(App).use(store).mount(el)
await html()
