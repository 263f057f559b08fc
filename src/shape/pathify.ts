/** vuex-pathify's standard names for a state key. */
export const pathifyNames = (key: string): Record<'mutations' | 'actions', string> => ({
  mutations: `SET_${key.replace(/([a-z\d])([A-Z])/g, '$1_$2').toUpperCase()}`,
  actions: `set${key.replace(/^./, (letter) => letter.toUpperCase())}`,
})
