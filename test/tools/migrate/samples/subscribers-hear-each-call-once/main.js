// left: observed, passed-in, subscriber
import { createApp } from 'vue'
import store from './store.js'

createApp({ render() {} }).use(store).mount(el)
store.subscribe(({ type, payload }, state) => log('commit', type, payload, state.cart.items))
store.subscribeAction({
  before: ({ type, payload }) => log('before', type, payload),
  after: ({ type }, state) => log('after', type, state.cart.items.length),
  error: ({ type }, state, error) => log('error', type, error.message),
})
store.commit('cart/add', 'tea')
store.commit({ type: 'cart/add', name: 'object' })
log(await store.dispatch('cart/add', 'milk'))
await store.dispatch('cart/fail', null).catch(({ message }) => log('caught', message))
store.commit('reset')
