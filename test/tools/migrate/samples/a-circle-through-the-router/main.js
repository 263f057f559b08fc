import { createApp } from 'vue'
import store from './store/index.js'
import App from './App.vue'
import { guard } from './router.js'

createApp(App).use(store).mount(el)
log(guard())
await click()
log(guard())
