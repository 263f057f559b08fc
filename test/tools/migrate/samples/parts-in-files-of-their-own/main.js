import { createApp } from 'vue'
import store from './store/index.js'
import { ADD } from './store/types.js'

createApp({ render() {} }).use(store).mount(el)
store.commit(ADD, 2)
log(await store.dispatch('total'), store.getters.total, store.getters.count)
log(store.state.extra.on, await store.dispatch('extra/flip'), store.state.extra.on)
