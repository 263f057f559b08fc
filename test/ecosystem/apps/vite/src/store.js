import { createStore } from 'vuex'

export default createStore({
  strict: true,
  state: { name: 'Ada', caption: 'A logo', rows: [{ name: 'first' }, { name: 'second' }] },
  getters: { size: (state) => state.name.length },
  mutations: {
    rename(state, name) {
      state.name = name
    },
  },
})
