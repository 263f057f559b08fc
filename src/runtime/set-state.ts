// All that a plain model needs of the runtime. It is kept small, and wraps nothing of the store.
import { writePath } from './path'
import type { Key } from './reactivity'
import type { Store } from './types'
import { addOwnMutation } from './vuex-internals'

export const SET = 'asr/set'

export function applySet(store: Store, { path, value }: { path: Key[]; value: unknown }): void {
  writePath(store.state, path, value)
}

/** Commits `asr/set`. Vuex drops that mutation when it rebuilds its tables, so each write adds it. */
export function setState(store: Store, path: Key[], value: unknown): void {
  addOwnMutation(store, SET, applySet)
  store.commit(SET, { path, value })
}
