// left: unusual-form
import { createApp } from 'vue'
import store from './store.js' // the app's own
;['first'].forEach((word) => log(word))
createApp({ render() {} }).use(store).mount(el)
function run(kind) {
  const { a, b } = store.state
  ;[a.n, b.n].forEach((n) => log(n))
  switch (kind) {
    case 'reset':
      log('bye')
      store.commit('reset', { to: 1 })
      break
    default:
      if (kind) store.commit('reset', { to: 2 })
      else store.commit('reset', { to: 3 })
  }
  log('next')
  store.dispatch('count', { by: 1 }).then(log)
}
for (const kind of ['reset', 'other', '']) {
  run(kind)
  await wait()
}
