import { createStore } from 'vuex'
import { load } from './saved.js'

localStorage.setItem('cart', '{"items":["tea"]}')
let count = 0

const user = {
  namespaced: true,
  state: JSON.parse(localStorage.getItem('user')) || { name: 'Ann' },
  mutations: { rename: (state, name) => void (state.name = name) },
}
const theme = { state: localStorage.theme ? JSON.parse(localStorage.theme) : { name: 'dark' } }
const cart = { state: load('cart') }
const first = { state: { id: ++count, token: localStorage.getItem('token') } }
const second = { state: { id: ++count } }
localStorage.setItem('token', 'later')

export default createStore({ modules: { user, theme, cart, second, first } })
