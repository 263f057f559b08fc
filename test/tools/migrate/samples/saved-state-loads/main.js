// left: plugin, replace-state, subscriber, whole-state
import './seed.js'
import { createApp } from 'vue'
import App from './App.vue'
import store from './store.js'

createApp(App).use(store).mount(el)
await html()
await click()
log(localStorage.getItem('vuex'))
