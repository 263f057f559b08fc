import * as types from './types.js'

export default {
  [types.ADD](state, by) {
    state.count += by
  },
}
