import { getCurrentInstance, hasInjectionContext } from 'vue'
import { fail } from '../fail'
import type { Members, StoreChoice } from '../types'
import { injectStore, toSetupBindings, withLiveValues } from '../use-vuex'
import { storeOf } from './instance'
import type { Vue3Instance } from './instance'

// Vapor has no current instance, and no `$store`.

/** For a `defineVuex` with entries that only a map helper takes. It uses the store that `useStore(key)` does, else `$store`. */
export function useVuex(members: Members, { key }: StoreChoice = {}): Record<string, unknown> {
  if (!hasInjectionContext()) fail('defineVuex can only be called during setup.')
  const instance = getCurrentInstance() as Vue3Instance | null
  const injected = injectStore(key)
  return toSetupBindings(
    withLiveValues(members),
    instance?.proxy,
    () => injected ?? (instance ? storeOf(instance) : undefined),
  )
}
