import { createPinia } from 'pinia'
import { createApp } from 'vue'
import App from '../app.vue'

createApp(App).use(createPinia()).mount('#app')
