import { getCurrentInstance } from 'vue'
import { fail } from '../fail'
import type { Host, Members, StoreChoice } from '../types'
import { injectStore, toSetupBindings, withLiveValues } from '../use-vuex'

/** For a `defineVuex` with entries that only a map helper takes. Vuex 3 provides no store, so `$store` comes first. */
export function useVuex(members: Members, { key }: StoreChoice = {}): Record<string, unknown> {
  const vm = getCurrentInstance()?.proxy ?? fail('defineVuex can only be called during setup.')
  const store = (key === undefined && (vm as unknown as Host).$store) || injectStore(key)
  return toSetupBindings(withLiveValues(members), vm, () => store)
}
