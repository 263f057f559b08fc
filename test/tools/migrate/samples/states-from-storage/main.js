import { createApp } from 'vue'
import store from './store.js'

createApp({ render() {} }).use(store).mount(el)
store.commit('user/rename', 'Bo')
log(store.state.user.name, store.state.theme.name, store.state.cart.items)
log(store.state.first.id, store.state.first.token, store.state.second.id)
