import { createApp } from 'vue'
import store from './store.js'

log('main')
createApp({ render() {} }).use(store).mount(el)
log(store.state.outer.id, store.state.outer.inner.id, store.state.last.id)
