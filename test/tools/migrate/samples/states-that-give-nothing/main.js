import { createApp } from 'vue'
import store from './store.js'

createApp({ render() {} }).use(store).mount(el)
store.commit('empty/set', 1)
await store.dispatch('none/say')
await store.dispatch('missing/say')
store.commit('unsaved/set', 2)
log(store.state.empty.value, store.state.unsaved.value)
