import { createApp } from 'vue'
import App from './App.vue'
import store from './store.js'

createApp(App).use(store).mount(el)
export function report(n = store.state.a.n) {
  log(n, inner())
  store.commit('a/add')
  function inner() {
    return store.state.a.n
  }
}
report()
await click()
