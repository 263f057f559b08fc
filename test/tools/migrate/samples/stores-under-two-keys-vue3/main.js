// left: still-vuex
import { createApp } from 'vue'
import App from './App.vue'
import { makeStore } from './store.js'

createApp(App).use(makeStore('Ada'), 'first').use(makeStore('Eve'), 'second').mount(el)
await html()
await click()
