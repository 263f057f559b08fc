import { getCurrentInstance } from 'vue'
import { fail } from '../fail'
import type { Host, Members, StoreChoice } from '../types'
import { injectStore, toSetupBindings, withLiveValues } from '../use-vuex'

/** The members with which a `<script setup>` feeds props. Vuex 3 provides no store, so `$store` comes first. */
export function useMapped(members: Members, { key }: StoreChoice = {}): Record<string, unknown> {
  const vm = getCurrentInstance()?.proxy ?? fail('defineVuex can only be called during setup.')
  const store = (key === undefined && (vm as unknown as Host).$store) || injectStore(key)
  return toSetupBindings(members, vm, () => store)
}

/** What `defineVuex` compiles to. */
export const useVuex: typeof useMapped = (members, choice) =>
  useMapped(withLiveValues(members), choice)
