/**
 * The names of the path methods that write. On Vuex they are also mutations, so the build imports
 * this list to know that the store has them.
 */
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
