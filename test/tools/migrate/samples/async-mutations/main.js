// left: wrapped-handler
import { createApp } from 'vue'
import store from './store.js'

createApp({ render() {} }).use(store).mount(el)

store.commit('ignored')
log(store.commit('returned'), store.state.steps)
await wait()
log(store.state.steps)
