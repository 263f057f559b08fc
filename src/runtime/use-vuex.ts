import { computed, inject } from 'vue'
import { fail } from './fail'
import { ignoreWrite, listMembers } from './members'
import { mapValues } from './options'
import { followingModules } from './read'
import type { Host, Members, Method, Store, StoreChoice } from './types'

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
  const get = (): Store => findStore() ?? fail('The app has no Vuex store. Install one.')
  const host = Object.create(vm ?? null, { $store: { get } }) as Host
  members.created?.call(host)
  return Object.fromEntries(
    listMembers(members).map(({ name, get, set, method }) => [
      name,
      get
        ? computed({ get: () => get.call(host, host), set: (set ?? ignoreWrite(name)).bind(host) })
        : method!.bind(host),
    ]),
  )
}

/** For `defineVuex`, whose mapped values may hold a function of the user's. Vuex marks what it maps. */
export const withLiveValues = ({ computed = {}, ...others }: Members): Members => ({
  ...others,
  computed: mapValues(computed, (entry) =>
    'vuex' in entry ? followingModules(entry as Method, true) : entry,
  ),
})
