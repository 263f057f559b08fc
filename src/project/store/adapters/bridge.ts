// Stands in for the bridge that `migrate` copies into a project, so that a moved module reads as a module.
import type { Table } from './types'
import { TYPE_KINDS, UNKNOWN } from '../types'
import type { MovedTo } from '../types'
import { isObject } from '../sandbox/stand-in'

/** What `defineStore` gives in a run of the Vuex store. */
interface RecordedUseStore {
  id?: string
  options?: Record<string, Table | undefined> & { state?: () => unknown }
}

/** The mark is on the module's `state`, as that is among the few options that Nuxt copies. */
const movedModules = new WeakMap<object, MovedTo>()
const wrappedHandlers = new WeakMap<object, unknown>()

export const movedToOf = ({ state }: Table): MovedTo | undefined =>
  movedModules.get(state as object)

const MAY_ADD_KEYS = /\$state\b|\bvuexContext\b/

function wrapHandler(handler: unknown): object {
  const member = (): void => {}
  wrappedHandlers.set(member, handler)
  return member
}

function toForwardingModule(
  { id = '', options: store = {} }: RecordedUseStore,
  options: Table = {},
): Table {
  const module = { ...options }
  const members = { getters: {}, mutations: {}, actions: {} } as MovedTo['members']
  for (const kind of TYPE_KINDS.filter((each) => Array.isArray(options[each]))) {
    for (const each of options[kind] as (string | object)[])
      Object.assign(members[kind], typeof each === 'string' ? { [each]: each } : each)
    const table = store[kind === 'getters' ? kind : 'actions'] ?? {}
    const handlers = Object.entries(members[kind]).map(([name, member]) => [
      name,
      wrappedHandlers.get(table[member] as object) ?? ((): void => {}),
    ])
    module[kind] = Object.fromEntries(handlers)
  }
  const isOpen = Object.values(store.actions ?? {}).some((each) => MAY_ADD_KEYS.test(String(each)))
  function state(): unknown {
    const first = store.state ? store.state() : {}
    return isOpen && isObject(first) ? { ...first, [UNKNOWN]: null } : first
  }
  movedModules.set(state, { id, members })
  return { ...module, state }
}

export const bridgeStub = (): object => ({
  withPinia: (options: unknown) => options,
  bridged: toForwardingModule,
  vuexGetter: wrapHandler,
  vuexMutation: wrapHandler,
  vuexAction: wrapHandler,
})

export const piniaStub = (unknown: () => unknown): object => ({
  defineStore: (id: unknown, options: unknown) => Object.assign(() => unknown(), { id, options }),
})
