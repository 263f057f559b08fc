// left: vuex-table
import { createApp } from 'vue'
import store from './store.js'

createApp({ render() {} }).use(store).mount(el)

await store.dispatch('signOut')
log(store.state.user.name, store.state.drafts.list)
