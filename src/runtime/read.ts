// Reads the Vuex store in such a way that a binding updates when its module is registered,
// unregistered or replaced.
import { quietWhileUnregistered, warnUnlessGetter } from './dev'
import { readPath } from './path'
import type { Key } from './reactivity'
import { remembered } from './remember'
import type { Host, Method, Store } from './types'
import { isRealStore, throughNamespaces, trackerOf } from './vuex-internals'

/**
 * Returns `value`. If it is undefined, the running effect also subscribes to module changes,
 * because Vue can't track a key that doesn't exist yet.
 */
export function awaitingModules(store: Store, value: unknown): unknown {
  const { revision } = trackerOf(store)
  if (value === undefined) void revision.value
  return value
}

/**
 * Wraps one computed property from `mapState` or `mapGetters`, so that it updates when modules
 * change. Set `needsThis` if it may call a user's function, which expects the component as `this`.
 */
export function followingModules(read: Method, needsThis?: boolean): Method {
  if (process.env.NODE_ENV !== 'production') read = quietWhileUnregistered(read)
  return function (this: Host) {
    // Vuex's helper reads `this.$store` twice more, which is faster on a plain object than on the
    // instance's proxy.
    const { $store } = this
    return awaitingModules($store, read.call(needsThis ? this : { $store }))
  }
}

/** Makes each computed property from `mapState` or `mapGetters` update when modules change. */
export function live(computed: Record<string, Method>): Record<string, Method> {
  for (const name in computed) computed[name] = followingModules(computed[name])
  return computed
}

export const readState = (store: Store, path: Key[]): unknown =>
  awaitingModules(store, readPath(store.state, path))

/**
 * Returns the state path for `keys`, whose dynamic start may be a namespace. The keys are tried as
 * a state path first, and resolved as a namespace only if nothing is there.
 */
export const statePathOf = (store: Store, keys: Key[]): Key[] =>
  isRealStore(store) && readState(store, keys) === undefined ? throughNamespaces(store, keys) : keys

export function readGetter(store: Store, type: string): unknown {
  if (process.env.NODE_ENV !== 'production') warnUnlessGetter(store, type)
  return awaitingModules(store, store.getters[type])
}

/**
 * Returns a function that commits or dispatches `type`. It is cached, so each render gets the same.
 */
export const senderOf = (store: Store, method: 'commit' | 'dispatch', type: string): Method =>
  remembered(
    [store, method, type],
    () =>
      (...args: unknown[]) =>
        store[method](type, ...args),
  )
