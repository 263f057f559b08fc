/** The path methods that write. On Vuex they are mutations, which the store check has to know. */
export const WRITES = [
  'set',
  'toggle',
  'del',
  'pop',
  'push',
  'reverse',
  'shift',
  'sort',
  'splice',
  'unshift',
] as const

export type WriteMethod = (typeof WRITES)[number]
