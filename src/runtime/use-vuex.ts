// The part of `useVuex` that Vue 3 and Vue 2.7 share. `defineVuex` compiles to that function when
// it can't be written out as plain code.
import { computed, inject } from 'vue'
import { fail } from './fail'
import { ignoreWrite, listMembers } from './members'
import { mapValues } from './options'
import { followingModules } from './read'
import type { Host, Members, Method, Store, StoreChoice } from './types'

/**
 * Injects the store that was provided with `key`, or with Vuex's default key "store". Throws if an
 * explicit key finds no store.
 */
export function injectStore(key: StoreChoice['key']): Store | undefined {
  const store = inject<Store | null>(key ?? 'store', null)
  // The app may provide something else under "store", so the value has to look like a Vuex store.
  if (store?.commit) return store
  return key === undefined ? undefined : fail(`No store has the key "${String(key)}".`)
}

/**
 * Turns computed properties into refs, and methods into functions. `findStore` is called at each
 * use, because a test's mock store may be installed after setup.
 */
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

/**
 * Makes the computed properties from Vuex's map helpers, which have a `vuex` flag, update when
 * modules change. They keep their `this`, because they may call a user's function.
 */
export const withLiveValues = ({ computed = {}, ...others }: Members): Members => ({
  ...others,
  computed: mapValues(computed, (entry) =>
    'vuex' in entry ? followingModules(entry as Method, true) : entry,
  ),
})
