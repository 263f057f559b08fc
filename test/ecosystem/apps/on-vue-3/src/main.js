import { createApp } from 'vue'
import App from './App.vue'
import { makeStore } from './store.js'

createApp(App).use(makeStore()).mount('#app')
