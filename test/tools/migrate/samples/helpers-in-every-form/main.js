// left: whole-state
import { createApp } from 'vue'
import App from './App.vue'
import store from './store.js'

createApp(App).use(store).mount(el)
await click()
