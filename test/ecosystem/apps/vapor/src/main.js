import { createApp, createVaporApp, vaporInteropPlugin } from 'vue'
import App from './App.vue'
import Mixed from './Mixed.vue'
import store from './store.js'
import TextField from './TextField.vue'

createVaporApp(App).use(store).component('GlobalField', TextField).mount('#app')
createApp(Mixed)
  .use(vaporInteropPlugin)
  .use(store)
  .component('GlobalField', TextField)
  .mount(document.body.appendChild(document.createElement('div')))
