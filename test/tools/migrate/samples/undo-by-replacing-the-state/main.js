// left: replace-state, whole-state
import { createApp } from 'vue'
import App from './App.vue'
import store from './store.js'

createApp(App).use(store).mount(el)
const first = store.state
store.replaceState({ doc: {} })
await html()
store.replaceState({ doc: { title: 'second' } })
await html()
store.commit('doc/rename', 'third')
await html()
store.replaceState(first)
await html()
log(store.state === first)
