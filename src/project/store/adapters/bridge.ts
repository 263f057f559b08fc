// A stub of the bridge file for the sandbox. In an app that has both libraries, the bridge creates
// Vuex modules that forward to Pinia stores. With this stub, their names are read like any
// module's.
import { isObject } from '../sandbox/stand-in'
import { TYPE_KINDS, UNKNOWN } from '../types'
import type { MovedTo } from '../types'
import type { Table } from './types'

/** The result of the stubbed `defineStore` while the Vuex store runs. */
interface RecordedUseStore {
  id?: string
  options?: Record<string, Table | undefined> & { state?: () => unknown }
}

/**
 * Forwarding modules, keyed by their `state` function, since Nuxt copies the options object but
 * keeps that.
 */
const movedModules = new WeakMap<object, MovedTo>()
/**
 * Maps each Pinia member made by `vuexGetter`, `vuexMutation` or `vuexAction` to its Vuex handler.
 */
const wrappedHandlers = new WeakMap<object, unknown>()

export const movedToOf = ({ state }: Table): MovedTo | undefined =>
  movedModules.get(state as object)

/** Matches an action that has access to the whole state, and so may add keys to it. */
const MAY_ADD_KEYS = /\$state\b|\bvuexContext\b/

function wrapHandler(handler: unknown): object {
  const member = (): void => {}
  wrappedHandlers.set(member, handler)
  return member
}

/** The stub of `bridged(useStore, options)`, which returns ordinary options of a Vuex module. */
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
