import { createStore } from 'vuex'

function assertAmount(amount) {
  if (amount < 0) throw new RangeError('negative')
}

export default createStore({
  state: { seats: 0, booked: 0, paid: 0, user: null },
  mutations: {
    takeSeat(state) {
      if (!state.seats) throw new Error('full')
    },
    confirm: (state) => state.booked++,
  },
  actions: {
    pay({ state }, amount) {
      assertAmount(amount)
      try {
        return (state.paid += amount)
      } finally {
        log('paid')
      }
    },
    reserve: ({ commit }) => commit('takeSeat'),
    book({ dispatch, commit }) {
      dispatch('reserve')
      commit('confirm') // Never reached.
    },
    greet: ({ state }) => state.user.name,
    later: async (_, amount) => assertAmount(amount),
    nothing() {},
  },
})
