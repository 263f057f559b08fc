import { createApp } from 'vue'
import { visit } from './visits.js'
import store from './store.js'

createApp({ render() {} }).use(store).mount(el)
log(visit(), visit())
