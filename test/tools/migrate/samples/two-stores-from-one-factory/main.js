import { createApp } from 'vue'
import App from './App.vue'
import makeStore from './store.js'

const store = makeStore()
const other = makeStore()
createApp(App).use(store).mount(el)
createApp(App).use(other).mount('#side')
await click()
await click()
log(store.state.n, other.state.n)
