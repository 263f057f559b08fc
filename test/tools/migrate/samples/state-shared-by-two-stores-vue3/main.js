import { createApp } from 'vue'
import makeStore from './store.js'

const store = makeStore()
const other = makeStore()
createApp({}).use(store)
store.commit('a/add')
log(store.state.a.n, other.state.a.n)
