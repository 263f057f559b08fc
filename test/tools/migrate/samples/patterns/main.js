import { createApp } from 'vue'
import store from './store.js'

createApp({ render() {} }).use(store).mount(el)
const { commit, dispatch, getters, state: { title } } = store
const { 'a/twice': twice, size: count = 0 } = getters
let { a: { n, list: [head] }, b } = store.state
commit('a/add', 2)
n++
log(title, twice, count, n, head, b.m, await dispatch('a/read'))
const { n: now, ...rest } = store.state.a
log(now, rest)
