import { computed, getCurrentInstance } from 'vue'
import { fail } from './fail'
import { ignoreWrite, listMembers } from './members'
import type { Host, Members } from './types'
import { trackerOf } from './vuex-internals'

/** What `defineVuex` compiles to: computed properties become refs, and methods functions. */
export function useVuex(members: Members): Record<string, unknown> {
  const vm = getCurrentInstance()?.proxy ?? fail('defineVuex can only be called during setup.')
  trackerOf((vm as unknown as Host).$store)
  return Object.fromEntries(
    listMembers(members).map(({ name, get, set = ignoreWrite(name), method }) => [
      name,
      get ? computed({ get: get.bind(vm), set: set.bind(vm) }) : method!.bind(vm),
    ]),
  )
}
