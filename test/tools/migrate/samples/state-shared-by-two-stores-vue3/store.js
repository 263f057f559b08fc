import { createStore } from 'vuex'

const a = { namespaced: true, state: { n: 0 }, mutations: { add: (state) => state.n++ } }

export default function makeStore() {
  const store = createStore({ modules: { a } })
  return store
}
