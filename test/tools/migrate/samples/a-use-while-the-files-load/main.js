import { isIn } from './session.js'
import { createApp } from 'vue'
import store from './store.js'

createApp({ render() {} }).use(store).mount(el)
log(isIn, store.state.user.visits)
