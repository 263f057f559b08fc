// left: replaced-state, whole-state
import { createApp } from 'vue'
import store from './store.js'

createApp({ render() {} }).use(store).mount(el)

const answers = [store.dispatch('mail/fetch'), store.dispatch('mail/poll')]
store.commit('signOut')
await Promise.all(answers)
log(store.state.mail.letters)
