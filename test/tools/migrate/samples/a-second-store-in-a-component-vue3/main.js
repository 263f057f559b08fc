import { createApp } from 'vue'
import App from './App.vue'
import { makeStore } from './store.js'

createApp(App).use(makeStore('Ada')).mount(el)
await html()
await click()
