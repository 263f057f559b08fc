import { createStore } from 'vuex'

export default createStore({ state: { n: 1 }, mutations: { add: (state) => void state.n++ } })
