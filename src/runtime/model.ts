// Models on Vuex state that add `asr/set` to the store as soon as they are read. A model that only
// needs it on a write uses set-state.ts, which is smaller.
import { writable } from './place'
import type { Place } from './place'
import { childOf } from './path'
import type { Key } from './reactivity'
import { awaitingModules, readState } from './read'
import { applySet, SET, setState } from './set-state'
import type { Accessors, Host, Store } from './types'
import { ensureMutation } from './vuex-internals'

/**
 * A Vuex plugin that adds the `asr/set` mutation permanently. Use it when commits may be replayed
 * on a store before any model has been written.
 */
export function modelPlugin(store: object): void {
  ensureMutation(store as Store, SET, applySet)
}

/** Returns the `Place` of a model whose path is dynamic. */
export function modelAt(store: Store, path: Key[]): Place {
  modelPlugin(store)
  return writable(readState(store, path), (value) => setState(store, path, value))
}

/**
 * Returns the computed property for a model with a fixed path. The getter skips `assertSafe`,
 * because the build has already checked the path.
 */
export const model = (path: Key[]): Accessors => ({
  get(this: Host) {
    const { $store } = this
    modelPlugin($store)
    let value: unknown = $store.state
    for (const key of path) value = childOf(value, key)
    return awaitingModules($store, value)
  },
  set(this: Host, value: unknown) {
    setState(this.$store, path.slice(), value)
  },
})
