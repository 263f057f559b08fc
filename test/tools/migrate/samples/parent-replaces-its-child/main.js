// left: whole-state
import { createApp } from 'vue'
import App from './App.vue'
import store from './store.js'

createApp(App).use(store).mount(el)
await html()
store.commit('config/load', { layout: { wide: true, zoom: 2 } })
await html()
store.commit('config/layout/zoom')
await html()
