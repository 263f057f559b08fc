// The adapter for vuex-pathify, which generates a module's getters, mutations and actions from its
// state keys, and accesses them by path.
import type { StoreKind } from '../../../compiler/model'
import { isStandIn } from '../sandbox/stand-in'
import { UNKNOWN } from '../types'
import type { Adapter, Table } from './types'

const STANDARD_NAMES = {
  getters: (key: string) => key,
  mutations: (key: string) => `SET_${key.replace(/([a-z\d])([A-Z])/g, '$1_$2').toUpperCase()}`,
  actions: (key: string) => `set${key.replace(/^./, (letter) => letter.toUpperCase())}`,
}

function stateKeysOf(given: unknown): string[] {
  const state =
    typeof given === 'function' && !isStandIn(given) ? (given as () => unknown)() : given
  if (typeof state === 'string') return state.match(/\w+/g)!
  return Array.isArray(state) ? (state as string[]) : Object.keys(state as Table)
}

function createStub(): Table {
  const options: Table = { mapping: 'standard' }
  const maker = (nameOf: (key: string) => string) => (state: unknown) => {
    // Only the standard mapping's names are known. With another one, they go unchecked.
    const keys = options.mapping === 'standard' ? stateKeysOf(state) : [UNKNOWN]
    return Object.fromEntries(keys.map((key) => [key.includes(UNKNOWN) ? key : nameOf(key), null]))
  }
  const make = Object.entries(STANDARD_NAMES).map(([kind, nameOf]) => [kind, maker(nameOf)])
  return { make: Object.fromEntries(make), default: { options, plugin() {}, debug() {} } }
}

/**
 * Returns the store names that a path such as `module/key@inner` may refer to. It is read from the
 * state or a getter, and written by a mutation or an action.
 */
function paths(helper: string, path: string): [StoreKind, string][] {
  // `*` and `:variable` become wildcards, `@inner` and `!` are dropped, and `|name` names a setter.
  const [type, setter] = path
    .replace(/[*]|:\w+/g, UNKNOWN)
    .replace(/@[^|]*|!/g, '')
    .split('|')
  if (helper === 'call') return [['actions', type]]
  const modules = type.split(/[/.]/)
  const key = modules.pop()!
  const reads: [StoreKind, string][] = [
    ['state', [...modules, key].join('/')],
    ['getters', type],
  ]
  const writes = (['mutations', 'actions'] as const).flatMap((kind) =>
    [setter ?? STANDARD_NAMES[kind](key), key].map((name): [StoreKind, string] => [
      kind,
      [...modules, name].join('/'),
    ]),
  )
  // The names are alternatives: one of them must exist. Listing the writers also marks them as
  // used.
  return helper === 'get' ? reads : [...reads, ...writes]
}

export const pathify: Adapter = {
  name: 'vuex-pathify',
  packages: /^vuex-pathify$/,
  helperOf(name) {
    if (name === 'commit' || name === 'dispatch') return name
    return /^(get|sync|call)$/.test(name) ? { paths: name } : undefined
  },
  storeMethods: { get: 'get', copy: 'get', set: 'set' },
  paths,
  stubs() {
    const stub = createStub()
    return { 'vuex-pathify': () => stub }
  },
}
