import { fail } from '../fail'
import { assertSafe } from '../path'
import type { Store } from '../types'
import { declaringState, hasNamespace, isRealStore, trackerOf } from '../vuex-internals'
import { LocalModule } from './module'
import type { LocalDefinition } from './module'

export interface Lease {
  module: LocalModule
  release(): void
}

const registries = /* @__PURE__ */ new WeakMap<Store, Map<string, Lease & { users: number }>>()
const announcing = /* @__PURE__ */ new WeakSet<Store>()

/** Tells the bindings that wait for a module, once for all the mounts of a tick. */
function announce(store: Store): void {
  if (announcing.has(store)) return
  announcing.add(store)
  void Promise.resolve().then(() => {
    announcing.delete(store)
    trackerOf(store).revision.value++
  })
}

/** Joins the store's module of that name, or adds it. It goes with its last lease. */
export function lease(store: Store, parentPath: string[], definition: LocalDefinition): Lease {
  if (!isRealStore(store)) {
    fail('local() needs a real Vuex store. In a test, install one in place of the mock.')
  }
  const given: unknown = definition?.name
  if (typeof given !== 'number' && (typeof given !== 'string' || !given)) {
    fail(`local() must return a module with a name, and the name is ${JSON.stringify(given)}.`)
  }
  const name = String(given)
  const leases = registries.get(store) ?? new Map<string, Lease & { users: number }>()
  registries.set(store, leases)

  const known = leases.get(name)
  if (known) {
    known.module.share(definition)
    known.users++
    return known
  }

  const path = [...parentPath, name]
  const namespace = `local/${name}/`
  assertSafe(path)
  if (declaringState(store, path) || hasNamespace(store, namespace)) {
    fail(
      `The local module "${name}" would overwrite the store's own "${path.join('/')}". ` +
        `Give it another name, or set parentModulePath.`,
    )
  }
  const created = {
    module: new LocalModule(store, namespace, path, definition),
    users: 1,
    release(): void {
      if (--created.users) return
      leases.delete(name)
      created.module.remove()
    },
  }
  leases.set(name, created)
  announce(store)
  return created
}
