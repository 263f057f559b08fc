import { createStore } from 'vuex'

class Trip {
  km = 16
  get miles() {
    return this.km / 1.6
  }
}

export default createStore({
  modules: {
    trip: { namespaced: true, state: () => new Trip(), mutations: { drive: (s) => (s.km += 16) } },
    log: {
      namespaced: true,
      state: { count: 0 },
      getters: { label: (state, _, rootState) => `${state.count}: ${rootState.trip.km}` },
      actions: {
        drive({ commit, state }) {
          state.count++
          commit('trip/drive', null, { root: true })
        },
      },
    },
  },
})
