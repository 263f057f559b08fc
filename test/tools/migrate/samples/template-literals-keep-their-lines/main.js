import { createApp } from 'vue'
import store from './store.js'

createApp({ render() {} }).use(store).mount(el)
log(JSON.stringify(store.getters['bill/text']))
