import { computed, inject } from 'vue'
import { fail } from './fail'
import { ignoreWrite, listMembers } from './members'
import type { Host, Members, Store, StoreChoice } from './types'
import { trackerOf } from './vuex-internals'

/** The store that was installed or provided with `key`. Vuex's own key is "store". */
export function injectStore(key: StoreChoice['key']): Store | undefined {
  const store = inject<Store | null>(key ?? 'store', null)
  // Without a key of the caller's, "store" may be anything of the app's.
  if (store?.commit) return store
  return key === undefined ? undefined : fail(`No store has the key "${String(key)}".`)
}

/** Computed properties become refs, and methods functions. The store is asked for when needed. */
export function toSetupBindings(
  members: Members,
  vm: object | null | undefined,
  findStore: () => Store | undefined,
): Record<string, unknown> {
  const early = findStore()
  if (early) trackerOf(early)
  const get = (): Store => findStore() ?? fail('The app has no Vuex store. Install one.')
  const host = Object.create(vm ?? null, { $store: { get } }) as Host
  return Object.fromEntries(
    listMembers(members, true).map(({ name, get, set, method }) => [
      name,
      get
        ? computed({ get: () => get.call(host, host), set: (set ?? ignoreWrite(name)).bind(host) })
        : method!.bind(host),
    ]),
  )
}
