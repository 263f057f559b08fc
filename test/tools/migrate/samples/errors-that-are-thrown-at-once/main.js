import { createApp } from 'vue'
import store from './store.js'

createApp({ render() {} }).use(store).mount(el)

const calls = [
  () => store.dispatch('pay', -1),
  () => store.dispatch('book'),
  () => store.dispatch('greet'),
  () => store.dispatch('later', -1),
  () => store.dispatch('pay', 2),
  () => store.dispatch('nothing'),
]
for (const call of calls) {
  try {
    await call().then(
      (result) => log('gave', result),
      ({ name }) => log('rejected', name),
    )
  } catch ({ name }) {
    log('threw', name)
  }
  log(store.state.paid, store.state.booked)
}
