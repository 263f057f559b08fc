import { createApp } from 'vue'
import store from './store.js'
import { session } from './session.js'

localStorage.setItem('theme', 'dark')
session.user = 'Eve'
createApp({ render() {} }).use(store).mount(el)
log(store.state.look.theme, store.state.account.user, store.state.fixed.size)
