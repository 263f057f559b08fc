export const report = (context, text) => context.commit('errors/add', text, { root: true })
export function twice(commit, by) {
  commit('add', by)
  commit('add', by)
}
