export const state = () => ({ name: 'Ada' })

export const getters = { size: (state) => state.name.length }
