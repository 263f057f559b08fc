import { createStore } from 'vuex'

const mutations = {
  one: (state) => state.n++,
  both(state) {
    mutations.one(state)
    mutations.one(state)
  },
}

export default createStore({ state: { n: 0 }, mutations })
