// The only runtime code that a plain model needs. Keep it small, and wrap no store methods here.
import { writePath } from './path'
import type { Key } from './reactivity'
import type { Store } from './types'
import { addOwnMutation } from './vuex-internals'

export const SET = 'asr/set'

export function applySet(store: Store, { path, value }: { path: Key[]; value: unknown }): void {
  writePath(store.state, path, value)
}

/**
 * Commits `asr/set`. The mutation is added before each write, because Vuex drops it whenever it
 * rebuilds its tables.
 */
export function setState(store: Store, path: Key[], value: unknown): void {
  addOwnMutation(store, SET, applySet)
  store.commit(SET, { path, value })
}
