import { readPath, writePath } from './path'
import type { Key } from './reactivity'
import type { Accessors, Host, Method, Store } from './types'
import { ensureMutation } from './vuex-internals'

const SET = 'asr/set'

function set(store: Store, payload: { path: Key[]; value: unknown }): void {
  writePath(store.state, payload.path, payload.value)
}

/** Adds `asr/set` to a store. Models do so themselves; as a Vuex plugin it serves replays. */
export function modelPlugin(store: object): void {
  ensureMutation(store as Store, SET, set)
}

export function writeState(store: Store, path: Key[], value: unknown): void {
  modelPlugin(store)
  store.commit(SET, { path, value })
}

/** Reads a model whose path changes. */
export function readModel(store: Store, path: Key[]): unknown {
  modelPlugin(store)
  return readPath(store.state, path)
}

/** A computed property that reads with `read` and writes to `path`. */
export function model(read: Method, path: Key[]): Accessors {
  return {
    get(this: Host) {
      // A plain object spares `mapState` two more trips through the instance's proxy.
      const { $store } = this
      modelPlugin($store)
      return read.call({ $store })
    },
    set(this: Host, value: unknown) {
      writeState(this.$store, path.slice(), value)
    },
  }
}
