import { getCurrentInstance } from 'vue'
import { fail } from '../fail'
import type { Host, Members, StoreChoice } from '../types'
import { injectStore, toSetupBindings, withLiveValues } from '../use-vuex'

/**
 * Implements a `defineVuex` that the compiler can't write out as plain code. Without a `key` it
 * prefers `$store`, because Vuex 3 doesn't provide its store for injection.
 */
export function useVuex(members: Members, { key }: StoreChoice = {}): Record<string, unknown> {
  const vm = getCurrentInstance()?.proxy ?? fail('defineVuex can only be called during setup.')
  const store = (key === undefined && (vm as unknown as Host).$store) || injectStore(key)
  return toSetupBindings(withLiveValues(members), vm, () => store)
}
