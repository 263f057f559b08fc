import { createApp } from 'vue'
import store from './store.js'
import { pinia } from './pinia.js'
import { useUserStore } from './user.js'

createApp({}).use(pinia).use(store)
await useUserStore(pinia).greet()
log(store.getters['cart/label'])
