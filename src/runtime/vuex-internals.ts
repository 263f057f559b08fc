// Every use of Vuex's private fields is in this file. They are the same from Vuex 3.1 to 4.1,
// except for `_state`, which only Vuex 4 has.
import type { ShallowRef } from 'vue'
import { fail } from './fail'
import { hasOwn, isObject } from './reactivity'
import type { Container, Key } from './reactivity'
import { expectStoreFields } from './self-check'
import type { Store } from './types'
import { isVue2, shallowRef } from './vue'

/** An entry of Vuex's tables of mutations and actions. `asr` marks this package's own mutations. */
export type VuexHandler = ((payload: never) => unknown) & { asr?: true }

interface VuexModule {
  state: Container
  namespaced: boolean
  _children: Record<string, VuexModule | undefined>
}

type Rebuilder = 'registerModule' | 'unregisterModule' | 'hotUpdate'

interface Internals extends Store, Record<Rebuilder, (...args: unknown[]) => void> {
  _committing: boolean
  _state?: { data: unknown }
  _mutations: Record<string, VuexHandler[] | undefined>
  _actions: Record<string, VuexHandler[] | undefined>
  _modules: { root: VuexModule }
  _modulesNamespaceMap: Record<string, { context: { path?: string[] } } | undefined>
}

/** The runtime's record for one store, with which it reacts to changes of the store's modules. */
export interface ModuleTracker {
  /** A counter that goes up when modules are added, removed or replaced. */
  revision: ShallowRef<number>
  /**
   * Callbacks that add the runtime's entries again after Vuex has rebuilt its tables without them.
   */
  restorers: Set<() => void>
  /** The names of this package's mutations that already have a callback in `restorers`. */
  mutations: Set<string>
}

const trackers = /* @__PURE__ */ new WeakMap<Store, ModuleTracker>()

/** Whether `store` is a real Vuex store, and not a unit test's mock. */
export const isRealStore = (store: Store | undefined): boolean => !!store && '_modules' in store

/** Runs `change` with Vuex's committing flag set, so that strict mode allows it to write state. */
export function withinCommit(store: Store, change: () => void): void {
  const internals = store as Internals
  const before = internals._committing
  internals._committing = true
  try {
    change()
  } finally {
    internals._committing = before
  }
}

/**
 * Returns the store's tracker. The first call wraps `registerModule`, `unregisterModule` and
 * `hotUpdate`, which are the methods that rebuild Vuex's tables.
 */
export function trackerOf(store: Store): ModuleTracker {
  const known = trackers.get(store)
  if (known) return known

  const internals = store as Internals
  const tracker: ModuleTracker = {
    revision: shallowRef(0),
    restorers: new Set(),
    mutations: new Set(),
  }
  trackers.set(store, tracker)
  if (process.env.NODE_ENV !== 'production') {
    const tables = ['_modules', '_modulesNamespaceMap', '_mutations', '_actions']
    expectStoreFields(store, [...tables, '_committing', ...(isVue2 ? [] : ['_state'])])
  }
  if (!isRealStore(store)) return tracker
  for (const name of ['registerModule', 'unregisterModule', 'hotUpdate'] as const) {
    const rebuild = internals[name]
    internals[name] = (...args) => {
      const holder = internals._state!
      rebuild.apply(store, args)
      // Vuex 4 has moved the state to a new `_state` object. The old one is put back, because
      // existing computed properties depend on it, and would otherwise miss `replaceState`.
      if (!isVue2) {
        withinCommit(store, () => {
          const dropped = internals._state!
          holder.data = store.state
          internals._state = holder
          // Strict mode's watchers depend on the dropped object. This write makes them run again,
          // and so track the restored one.
          dropped.data = null
        })
      }
      tracker.restorers.forEach((restore) => restore())
      tracker.revision.value++
    }
  }
  return tracker
}

export type HandlerTableName = '_mutations' | '_actions'

export function addHandler(
  store: Store,
  table: HandlerTableName,
  type: string,
  handler: VuexHandler,
): void {
  const handlers = ((store as Internals)[table][type] ??= [])
  if (!handlers.includes(handler)) handlers.push(handler)
}

export function removeHandler(
  store: Store,
  table: HandlerTableName,
  type: string,
  handler: VuexHandler,
): void {
  const types = (store as Internals)[table]
  const others = types[type]?.filter((other) => other !== handler)
  if (others?.length) types[type] = others
  else delete types[type]
}

function runMutation(store: Store, change: () => void): void {
  try {
    change()
  } catch (error) {
    // Vuex leaves `_committing` set when a mutation throws, which would switch strict mode off.
    ;(store as Internals)._committing = false
    throw error
  }
}

/** Commits `type`, but runs `change` instead of its mutation. Subscribers still see `payload`. */
export function commitAs(store: Store, type: string, payload: unknown, change: () => void): void {
  if (!isRealStore(store)) return store.commit(type, payload)
  const table = (store as Internals)._mutations
  const handlers = table[type]
  const restore = (): unknown => (table[type] = handlers)
  table[type] = [() => (restore(), runMutation(store, change))]
  try {
    store.commit(type, payload)
  } finally {
    restore()
  }
}

type Mutate<Payload> = (store: Store, payload: Payload) => void

/**
 * Installs `mutate` as the mutation `type`, which lasts until Vuex rebuilds its tables. Throws if
 * the user's store has its own mutation of that name.
 */
export function addOwnMutation<Payload>(store: Store, type: string, mutate: Mutate<Payload>): void {
  // A unit test's mock store has no table.
  const table = (store as Partial<Internals>)._mutations
  if (!table) return
  const handler: VuexHandler = (payload: Payload) =>
    runMutation(store, () => mutate(store, payload))
  handler.asr = true
  if (table[type]?.some(({ asr }) => !asr))
    fail(`The store has its own mutation "${type}". Rename it.`)
  // Any earlier handler is replaced, because it may be the simpler one that `eject` writes.
  table[type] = [handler]
}

/** Like `addOwnMutation`, but also installs the mutation again after each rebuild of the tables. */
export function ensureMutation<Payload>(store: Store, type: string, mutate: Mutate<Payload>): void {
  const { restorers, mutations } = trackerOf(store)
  addOwnMutation(store, type, mutate)
  if (mutations.has(type)) return
  mutations.add(type)
  // If a new module brings a mutation of this name, the clash is reported at the next use, so that
  // `registerModule` doesn't throw.
  restorers.add(() => (store as Internals)._mutations[type] ?? addOwnMutation(store, type, mutate))
}

export const hasNamespace = (store: Store, namespace: string): boolean =>
  isRealStore(store) && namespace in (store as Internals)._modulesNamespaceMap

/**
 * Registers a module's `context` under `namespace`, so that `mapState('local/name', …)` and the
 * other helpers find it. Without a context, it removes the namespace.
 */
export function setNamespace(store: Store, namespace: string, context?: object): void {
  const modules = (store as Internals)._modulesNamespaceMap
  if (context) modules[namespace] = { context }
  else delete modules[namespace]
}

/**
 * Converts keys that start with a namespace into a state path. A namespace omits the modules that
 * aren't namespaced, so `['User', 'name']` may become `['plain', 'User', 'name']`. The namespace
 * `local/<name>` becomes the path of that local module's state.
 */
export function throughNamespaces(store: Store, keys: Key[]): Key[] {
  const internals = store as Internals
  const local = keys[0] === 'local' && internals._modulesNamespaceMap[`local/${keys[1]}/`]
  if (local && local.context.path) return [...local.context.path, ...keys.slice(2)]

  /** Returns the path to the namespaced module `name`, through modules that aren't namespaced. */
  function routeTo({ _children: children }: VuexModule, name: Key): Key[] | undefined {
    if (children[name]?.namespaced) return [name]
    for (const key in children) {
      const route = !children[key]!.namespaced && routeTo(children[key]!, name)
      if (route) return [key, ...route]
    }
    return undefined
  }

  const path: Key[] = []
  let module: VuexModule | undefined = internals._modules.root
  keys.forEach((key, at) => {
    const isModule = module && at < keys.length - 1 && !module._children[key]
    for (const step of (isModule && routeTo(module!, key)) || [key]) {
      path.push(step)
      module = module?._children[step]
    }
  })
  return path
}

/**
 * Returns the state object in Vuex's module tree that has the last key of `path`, or undefined if
 * the store doesn't declare that key. If a module has that name, the result is an empty object.
 * `replaceState` doesn't affect the module tree, so restored state doesn't count as declared.
 */
export function declaringState(store: Store, path: readonly string[]): Container | undefined {
  let module: VuexModule | undefined = (store as Internals)._modules.root
  let state: unknown = module.state
  for (const key of path.slice(0, -1)) {
    module = module?._children[key]
    if (module) state = module.state
    else state = isObject(state) ? state[key] : undefined
  }
  const name = path[path.length - 1]
  if (module?._children[name]) return {}
  return isObject(state) && hasOwn(state, name) ? state : undefined
}
