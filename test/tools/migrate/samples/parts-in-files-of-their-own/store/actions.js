import { ADD } from './types.js'

export const total = ({ commit, getters }) => {
  commit(ADD, 1)
  return getters.total
}
