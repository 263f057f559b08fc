export const count = (state) => state.count
export function total(state, getters) {
  return getters.count * 10
}
