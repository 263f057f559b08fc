import { createStore } from 'vuex'
import { session, SIZE } from './session.js'

const look = {
  state() {
    return { theme: localStorage.getItem('theme') ?? 'light' }
  },
}
const account = { state: { user: session.user } }
const fixed = { state: () => ({ size: SIZE }) }

export default createStore({ modules: { look, account, fixed } })
