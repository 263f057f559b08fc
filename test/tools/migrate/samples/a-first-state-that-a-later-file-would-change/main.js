import { createApp } from 'vue'
import store from './store.js'

createApp({ render() {} }).use(store).mount(el)
log(store.state.menu.pages, store.state.user.token)
