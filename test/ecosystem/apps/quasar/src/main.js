import { Quasar } from 'quasar'
import 'quasar/dist/quasar.css'
import { createApp } from 'vue'
import App from './App.vue'
import store from './store.js'

createApp(App).use(store).use(Quasar).mount('#app')
