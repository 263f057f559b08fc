// left: wrapped-handler
import { createApp } from 'vue'
import store, { add } from './store.js'

createApp({ render() {} }).use(store).mount(el)
const draft = { n: 10 }
add(draft, 1)
store.commit('add', 2)
store.commit('addTwice', 3)
log(draft.n, store.state.n, await store.dispatch('down', 3))
