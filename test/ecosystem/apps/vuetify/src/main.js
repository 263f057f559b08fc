import { createApp } from 'vue'
import { createVuetify } from 'vuetify'
import App from './App.vue'
import store from './store.js'

createApp(App).use(store).use(createVuetify()).mount('#app')
