// stays: trip
import { createApp } from 'vue'
import store from './store.js'

createApp({ render() {} }).use(store).mount(el)
await store.dispatch('log/drive')
log(store.state.trip.miles, store.getters['log/label'])
