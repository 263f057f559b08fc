import { createStore } from 'vuex'

const defineStore = 'defined'
const bridged = 'crossed'
const cart = {
  namespaced: true,
  state: { n: 0, words: [defineStore, bridged] },
  getters: { n: (state) => state.n * 10, 'a-b': (state) => state.words.join() },
  mutations: { '[cart] add one': (state) => state.n++, $patch: (state) => (state.n += 2), '👨‍👩‍👧 Add Family': (state) => (state.n += 3), '⚙️': (state) => (state.n += 4), '٣ times': (state) => (state.n *= 3) },
  actions: { constructor: () => 'built', then: () => 'next' },
}

export default createStore({ modules: { cart } })
