// left: escape
import { createApp } from 'vue'
import App from './App.vue'
import { Socket } from './socket.js'
import store from './store.js'

createApp(App).use(store).mount(el)
const socket = new Socket({ target: store })
await socket.receive({ action: 'printer/heat', value: 60 })
await html()
