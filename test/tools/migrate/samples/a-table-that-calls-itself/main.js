// left: vuex-table
import { createApp } from 'vue'
import store from './store.js'

createApp({ render() {} }).use(store).mount(el)
store.commit('both')
log(store.state.n)
