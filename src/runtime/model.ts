import { writable } from './place'
import type { Place } from './place'
import { childOf } from './path'
import type { Key } from './reactivity'
import { awaitingModules, readState } from './read'
import { applySet, SET, setState } from './set-state'
import type { Accessors, Host, Store } from './types'
import { ensureMutation } from './vuex-internals'

/** Adds `asr/set` to a store for good. As a Vuex plugin, it serves commits that are replayed. */
export function modelPlugin(store: object): void {
  ensureMutation(store as Store, SET, applySet)
}

/** A model whose path changes. */
export function modelAt(store: Store, path: Key[]): Place {
  modelPlugin(store)
  return writable(readState(store, path), (value) => setState(store, path, value))
}

/** A computed property that reads and writes the state at a path, which the build found safe. */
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
