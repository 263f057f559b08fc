export const namespaced = true
export const state = () => ({ on: false })
export const mutations = { flip: (state) => (state.on = !state.on) }
export const actions = { flip: ({ commit }) => commit('flip') }
