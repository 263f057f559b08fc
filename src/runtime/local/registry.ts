// Keeps each store's local modules by name, and counts the component instances that use each one.
import { fail } from '../fail'
import { assertSafe } from '../path'
import type { Store } from '../types'
import { declaringState, hasNamespace, isRealStore, trackerOf } from '../vuex-internals'
import { afterThisTick, watchLifetime } from './lifetime'
import type { IsLeaving } from './lifetime'
import { LocalModuleInstance } from './module'
import type { LocalDefinition } from './module'

/** One component instance's reference to a local module. The module ends with its last lease. */
export interface Lease {
  module: LocalModuleInstance
  /** Whether the instance is being removed, even if its unmount hook hasn't run yet. */
  isLeaving: IsLeaving
  /** Removes the module from the store if all the instances that use it are being removed. */
  detachIfUnused(): void
  release(): void
}

interface SharedModule {
  module: LocalModuleInstance
  leases: Set<Lease>
}

const registries = /* @__PURE__ */ new WeakMap<Store, Map<string, SharedModule>>()
const storesToNotify = /* @__PURE__ */ new WeakSet<Store>()

/** Makes the bindings that wait for a module read again, once for all the mounts of a tick. */
function notifyOfNewModule(store: Store): void {
  if (storesToNotify.has(store)) return
  storesToNotify.add(store)
  afterThisTick(() => {
    storesToNotify.delete(store)
    trackerOf(store).revision.value++
  })
}

/**
 * Gives `vm` a lease on the local module that `definition` names, and adds the module if needed.
 */
export function lease(
  store: Store,
  parentPath: string[],
  definition: LocalDefinition,
  vm: object,
): Lease {
  // In development, this warns if the store lacks a private field that the test below relies on.
  if (process.env.NODE_ENV !== 'production' && store) trackerOf(store)
  if (!isRealStore(store)) {
    fail('local() needs a real Vuex store. In a test, install one in place of the mock.')
  }
  const given: unknown = definition?.name
  if (typeof given !== 'number' && (typeof given !== 'string' || !given)) {
    fail(`local() must return a module with a name, and the name is ${JSON.stringify(given)}.`)
  }
  const name = String(given)
  const modules = registries.get(store) ?? new Map<string, SharedModule>()
  registries.set(store, modules)

  const detachIfUnused = (shared: SharedModule, newcomer?: object): void => {
    for (const each of shared.leases) if (!each.isLeaving(newcomer)) return
    if (modules.get(name) === shared) modules.delete(name)
    shared.module.detach()
  }

  // An instance that replaces another, as when a `key` changes, must get a fresh module.
  if (modules.has(name)) detachIfUnused(modules.get(name)!, vm)
  let shared = modules.get(name)
  if (shared) shared.module.share(definition)
  else {
    shared = { module: addModule(store, parentPath, name, definition), leases: new Set() }
    modules.set(name, shared)
  }

  const { module, leases } = shared
  const created: Lease = {
    module,
    isLeaving: watchLifetime(vm, () => created.detachIfUnused()),
    detachIfUnused: () => detachIfUnused(shared),
    release(): void {
      leases.delete(created)
      if (leases.size) return
      detachIfUnused(shared)
      module.end()
    },
  }
  leases.add(created)
  return created
}

function addModule(
  store: Store,
  parentPath: string[],
  name: string,
  definition: LocalDefinition,
): LocalModuleInstance {
  const path = [...parentPath, name]
  const namespace = `local/${name}/`
  assertSafe(path)
  if (declaringState(store, path) || hasNamespace(store, namespace)) {
    fail(
      `The local module "${name}" would overwrite the store's own "${path.join('/')}". ` +
        `Give it another name, or set parentModulePath.`,
    )
  }
  notifyOfNewModule(store)
  return new LocalModuleInstance(store, namespace, path, definition)
}
