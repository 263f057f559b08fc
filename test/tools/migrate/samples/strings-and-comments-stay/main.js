import { createApp } from 'vue'
import store from './store.js'

createApp({ render() {} }).use(store).mount(el)
store.commit('help/add', 'mapPiniaState `')
log([store.state.help.text, store.getters['help/page'], await store.dispatch('help/say')])
