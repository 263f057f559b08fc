import { writePath } from './path'
import { writable } from './place'
import type { Place } from './place'
import type { Container, Key } from './reactivity'
import { awaitingModules, readState } from './read'
import type { Accessors, Host, Store } from './types'
import { ensureMutation } from './vuex-internals'

export const SET = 'asr/set'

function set(store: Store, payload: { path: Key[]; value: unknown }): void {
  writePath(store.state, payload.path, payload.value)
}

/** Adds `asr/set` to a store. Models do so themselves; as a Vuex plugin it serves replays. */
export function modelPlugin(store: object): void {
  ensureMutation(store as Store, SET, set)
}

function writeState(store: Store, path: Key[], value: unknown): void {
  modelPlugin(store)
  store.commit(SET, { path, value })
}

/** A model whose path changes. */
export function modelAt(store: Store, path: Key[]): Place {
  modelPlugin(store)
  return writable(readState(store, path), (value) => writeState(store, path, value))
}

/** A computed property that reads and writes the state at a path, which the build found safe. */
export const model = (path: Key[]): Accessors => ({
  get(this: Host) {
    const { $store } = this
    modelPlugin($store)
    let value: unknown = $store.state
    for (const key of path) value = (value as Container | undefined)?.[key]
    return awaitingModules($store, value)
  },
  set(this: Host, value: unknown) {
    writeState(this.$store, path.slice(), value)
  },
})
