// vuex-pathify makes a module's functions from its state, and asks for them by paths.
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
    // Another mapping gives other names, which then go unchecked.
    const keys = options.mapping === 'standard' ? stateKeysOf(state) : [UNKNOWN]
    return Object.fromEntries(keys.map((key) => [key.includes(UNKNOWN) ? key : nameOf(key), null]))
  }
  const make = Object.entries(STANDARD_NAMES).map(([kind, nameOf]) => [kind, maker(nameOf)])
  return { make: Object.fromEntries(make), default: { options, plugin() {}, debug() {} } }
}

/** `module/key@inner` reads a getter or the state, and is written by an action or a mutation. */
function paths(helper: string, path: string): [StoreKind, string][] {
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
  // A write's state isn't needed, and what a `sync` writes with is used whether or not it reads.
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
