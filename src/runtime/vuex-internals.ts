// Every use of Vuex's private fields is in this file. They are the same from Vuex 3.1 to 4.1,
// but for `_state`, which only Vuex 4 has.
import type { ShallowRef } from 'vue'
import { fail } from './fail'
import { hasOwn, isObject } from './reactivity'
import type { Container, Key } from './reactivity'
import { expectStoreFields } from './self-check'
import type { Store } from './types'
import { isVue2, shallowRef } from './vue'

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

export interface ModuleTracker {
  /** Changes when modules come or go. */
  revision: ShallowRef<number>
  /** Run after Vuex has rebuilt its tables, which drops all that was added by hand. */
  restorers: Set<() => void>
  /** The package's own mutations, which have such a function. */
  mutations: Set<string>
}

const trackers = /* @__PURE__ */ new WeakMap<Store, ModuleTracker>()

/** False for the plain object that a unit test puts in a store's place. */
export const isRealStore = (store: Store | undefined): boolean => !!store && '_modules' in store

/** Changes the state without strict mode's objection. */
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
      // Vuex 4 moves the state to a new holder, so earlier computeds would miss `replaceState`.
      if (!isVue2) {
        withinCommit(store, () => {
          const dropped = internals._state!
          holder.data = store.state
          internals._state = holder
          // Strict mode's watchers have moved to the new one, and this brings them back.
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

function safely(store: Store, change: () => void): void {
  try {
    change()
  } catch (error) {
    // Vuex leaves the flag up when a mutation throws, which would switch strict mode off.
    ;(store as Internals)._committing = false
    throw error
  }
}

/** Commits, with `change` in the place of the mutation for this once. */
export function commitAs(store: Store, type: string, payload: unknown, change: () => void): void {
  if (!isRealStore(store)) return store.commit(type, payload)
  const table = (store as Internals)._mutations
  const handlers = table[type]
  const restore = (): unknown => (table[type] = handlers)
  table[type] = [() => (restore(), safely(store, change))]
  try {
    store.commit(type, payload)
  } finally {
    restore()
  }
}

type Mutate<Payload> = (store: Store, payload: Payload) => void

/** Makes sure that `type` is this package's mutation, until Vuex rebuilds its tables. */
export function addOwnMutation<Payload>(store: Store, type: string, mutate: Mutate<Payload>): void {
  // A unit test's plain object has no table.
  const table = (store as Partial<Internals>)._mutations
  if (!table) return
  const handler: VuexHandler = (payload: Payload) => safely(store, () => mutate(store, payload))
  handler.asr = true
  if (table[type]?.some(({ asr }) => !asr))
    fail(`The store has its own mutation "${type}". Rename it.`)
  // Ejected code may have put its simpler handler there.
  table[type] = [handler]
}

/** The same, now and after each rebuild. */
export function ensureMutation<Payload>(store: Store, type: string, mutate: Mutate<Payload>): void {
  const { restorers, mutations } = trackerOf(store)
  addOwnMutation(store, type, mutate)
  if (mutations.has(type)) return
  mutations.add(type)
  // A mutation of that name from a new module is reported at the next use, and not while it is registered.
  restorers.add(() => (store as Internals)._mutations[type] ?? addOwnMutation(store, type, mutate))
}

export const hasNamespace = (store: Store, namespace: string): boolean =>
  isRealStore(store) && namespace in (store as Internals)._modulesNamespaceMap

/** Lets `mapState('local/name', …)` and the other helpers find a module. */
export function setNamespace(store: Store, namespace: string, context?: object): void {
  const modules = (store as Internals)._modulesNamespaceMap
  if (context) modules[namespace] = { context }
  else delete modules[namespace]
}

/** `keys` with the plain modules that a namespace leaves out, and a local module's own place. */
export function throughNamespaces(store: Store, keys: Key[]): Key[] {
  const internals = store as Internals
  const local = keys[0] === 'local' && internals._modulesNamespaceMap[`local/${keys[1]}/`]
  if (local && local.context.path) return [...local.context.path, ...keys.slice(2)]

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

/** The object that declares the key at `path`, if any. `replaceState` doesn't touch it. */
export function declaringState(store: Store, path: readonly string[]): Container | undefined {
  let module: VuexModule | undefined = (store as Internals)._modules.root
  let state: unknown = module.state
  for (const key of path.slice(0, -1)) {
    module = module?._children[key]
    state = module ? module.state : isObject(state) ? state[key] : undefined
  }
  const name = path[path.length - 1]
  if (module?._children[name]) return {}
  return isObject(state) && hasOwn(state, name) ? state : undefined
}
