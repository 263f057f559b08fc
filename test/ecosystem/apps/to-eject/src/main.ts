import { createApp } from 'vue'
import App from './App.vue'
import { makeStore } from './store'

createApp(App).use(makeStore()).mount('#app')
