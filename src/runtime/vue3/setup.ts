import { getCurrentInstance, hasInjectionContext } from 'vue'
import { fail } from '../fail'
import type { Members, StoreChoice } from '../types'
import { injectStore, toSetupBindings, withLiveValues } from '../use-vuex'
import { storeOf } from './instance'
import type { Vue3Instance } from './instance'

/**
 * Implements a `defineVuex` that the compiler can't write out as plain code. It uses the store that
 * `useStore(key)` would return, or else `$store`.
 */
export function useVuex(members: Members, { key }: StoreChoice = {}): Record<string, unknown> {
  if (!hasInjectionContext()) fail('defineVuex can only be called during setup.')
  // In a Vapor component this is null, and so there is no `$store` to fall back on.
  const instance = getCurrentInstance() as Vue3Instance | null
  const injected = injectStore(key)
  return toSetupBindings(
    withLiveValues(members),
    instance?.proxy,
    () => injected ?? (instance ? storeOf(instance) : undefined),
  )
}
