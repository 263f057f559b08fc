// Reading the store so that a binding outlasts modules coming and going.
import { quietWhileUnregistered, warnUnlessGetter } from './dev'
import { readPath } from './path'
import type { Key } from './reactivity'
import { remembered } from './remember'
import type { Host, Method, Store } from './types'
import { isRealStore, throughNamespaces, trackerOf } from './vuex-internals'

/** Vue can't track a key that isn't there, so a missing value is read again when a module is registered. */
export function awaitingModules(store: Store, value: unknown): unknown {
  const { revision } = trackerOf(store)
  if (value === undefined) void revision.value
  return value
}

/**
 * One computed property of `mapState` or `mapGetters`, which also follows modules. `needsThis` is
 * for one that may hold a function of the user's.
 */
export function followingModules(read: Method, needsThis?: boolean): Method {
  if (process.env.NODE_ENV !== 'production') read = quietWhileUnregistered(read)
  return function (this: Host) {
    // A plain object spares the helper two more trips through the instance's proxy.
    const { $store } = this
    return awaitingModules($store, read.call(needsThis ? this : { $store }))
  }
}

/** The result of `mapState` or `mapGetters`, which also follows modules. */
export function live(computed: Record<string, Method>): Record<string, Method> {
  for (const name in computed) computed[name] = followingModules(computed[name])
  return computed
}

export const readState = (store: Store, path: Key[]): unknown =>
  awaitingModules(store, readPath(store.state, path))

/** Where the state is, for keys whose changing start may be a namespace. The state's own come first. */
export const statePathOf = (store: Store, keys: Key[]): Key[] =>
  isRealStore(store) && readState(store, keys) === undefined ? throughNamespaces(store, keys) : keys

export function readGetter(store: Store, type: string): unknown {
  if (process.env.NODE_ENV !== 'production') warnUnlessGetter(store, type)
  return awaitingModules(store, store.getters[type])
}

/** The function that commits or dispatches `type`: the same one at each render. */
export const senderOf = (store: Store, method: 'commit' | 'dispatch', type: string): Method =>
  remembered(
    [store, method, type],
    () =>
      (...args: unknown[]) =>
        store[method](type, ...args),
  )
