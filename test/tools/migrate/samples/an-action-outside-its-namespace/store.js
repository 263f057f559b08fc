import { createStore } from 'vuex'

const user = {
  state: () => ({ name: 'Ada' }),
  actions: { signOut: ({ state }) => (state.name = '') },
}
const drafts = {
  namespaced: true,
  state: () => ({ list: ['Dear Eve'] }),
  actions: { signOut: { root: true, handler: ({ state }) => state.list.pop() } },
}

export default createStore({ modules: { user, drafts } })
