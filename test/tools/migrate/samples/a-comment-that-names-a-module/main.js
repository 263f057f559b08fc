// stays: a
import { createApp } from 'vue'
import store from './store.js'

createApp({ render() {} }).use(store).mount(el)
const send = (name) => store.commit(name) // vuex-asr reaches: a
send('a/add')
store.commit('b/add')
log(store.state.a.n, store.state.b.n)
