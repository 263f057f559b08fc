// left: load-order
import { createApp } from 'vue'
import Greeting from './Greeting.vue'
import { settings } from './settings.js'
import store from './store.js'

createApp(Greeting).use(store).mount(el)
log(settings.language)
await html()
