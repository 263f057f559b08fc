import { addTo, getOrInsert } from '../../../collections'
import { WRITES } from '../../../runtime/companions/path-writes'
import { movedToOf } from '../adapters/bridge'
import type { Realm } from './realm'
import type { ModuleNode, RecordedStore } from './recorded-store'
import { isObject, isStandIn, isUnknown, standInOriginOf, UNSEEN_ORIGIN } from './stand-in'
import { addWrittenKeys } from './written-keys'
import type { WritingHandler } from './written-keys'
import type { StoreKind } from '../../../compiler/model'
import { TYPE_KINDS, UNKNOWN, UNSEEN, withRoomForModules } from '../types'
import type { ConfigValue, Handler, StateNode, StoreShape } from '../types'

/** Adds a store's names to `shape`, which may hold those of another run already. */
export function addToShape(shape: StoreShape, store: RecordedStore, realm: Realm): void {
  const writers: WritingHandler[] = []
  const wildcardFor = (value: unknown): string =>
    standInOriginOf(value) === UNSEEN_ORIGIN ? UNSEEN : UNKNOWN

  const keysOf = (table: unknown): string[] => {
    // A class instance may have keys anywhere, and a package may have added some.
    const isOpen = isUnknown(table) || realm.escaped.has(table as object)
    const keys = isObject(table) ? Object.keys(table) : []
    const isInstance =
      isObject(table) && !!Object.getPrototypeOf(Object.getPrototypeOf(table) ?? Object.prototype)
    return isOpen || isInstance ? [...keys, wildcardFor(table)] : keys
  }

  function define(kind: StoreKind, name: string, table: unknown, key: string): void {
    if (!isObject(table) || shape.definitions[kind].has(name)) return
    const location = realm.places.ofKey(table, key)
    if (location) shape.definitions[kind].set(name, location)
  }

  function addHandler(fn: unknown, handler: Handler): void {
    const place = realm.places.ofFunction(fn)
    if (!place) return
    const inFile = getOrInsert(shape.handlers, place.file, () => new Map())
    addTo(inFile, place.offset, handler)
  }

  function visit(node: ModuleNode, path: string[], outer: string, state: StateNode): void {
    const { options } = node
    const isKnown = isObject(options) && !(UNKNOWN in options) && !realm.escaped.has(options)
    const wildcard = wildcardFor(options)
    const written = isObject(options) ? options : {}
    const namespaced = path.length > 0 && (written.namespaced ?? (!isKnown && UNKNOWN))
    const inner = `${outer}${path.at(-1)}/`
    const prefixes = isUnknown(namespaced) ? [inner, outer] : [namespaced ? inner : outer]
    if (namespaced) shape.namespaces.set(inner, path)
    const body = realm.classBodies.get(written)
    if (body) {
      const inFile = getOrInsert(shape.classes, body.file, () => new Map())
      for (const namespace of prefixes) addTo(inFile, body.offset, { namespace, path })
    }

    for (const key of isObject(options) ? keysOf(node.state) : []) {
      if (!state.has(key)) state.set(key, null)
      const name = [...path, key].join('/')
      const value = (node.state as Record<string, unknown>)[key]
      define('state', name, node.state, key)
      if (/string|number|boolean/.test(typeof value)) shape.primitives.set(name, typeof value)
    }
    if (!isKnown) state.set(wildcard, null)
    for (const kind of TYPE_KINDS) {
      const table = written[kind] as
        Record<string, { root?: unknown; handler?: unknown } | undefined> | undefined
      for (const key of isKnown ? keysOf(table) : [...keysOf(table), wildcard]) {
        const entry = isObject(table) ? table[key] : undefined
        const isRoot = kind === 'actions' && isObject(entry) && entry.root
        for (const prefix of isRoot ? [''] : prefixes) {
          shape.types[kind].add(prefix + key)
          if (!movedToOf(written)) define(kind, prefix + key, table, key)
        }
        const fn = isObject(entry) ? entry.handler : entry
        for (const namespace of prefixes)
          addHandler(fn, { kind, namespace, path, name: (isRoot ? '' : namespace) + key })
        const echoed = kind === 'getters' && keyReturnedBy(fn)
        if (echoed) shape.echoes.set(prefixes[0] + key, [...path, echoed].join('/'))
        if (kind !== 'getters') writers.push({ fn, kind, state })
      }
    }

    const children = [...node.children].map(([name, child]): [string, ModuleNode] => [
      name.replaceAll(UNKNOWN, wildcardFor(child.options)),
      child,
    ])
    for (const [name, child] of children) {
      const childState = state.get(name) ?? new Map()
      state.set(name, childState)
      define('state', [...path, name].join('/'), written.modules, name)
      for (const prefix of prefixes) visit(child, [...path, name], prefix, childState)
    }
    for (const other of node.others) visit(other, path, outer, state)
  }

  visit(store.root, [], '', shape.state)
  addWrittenKeys(writers, shape.state, realm)
  if (store.hasPathMethods) for (const type of WRITES) shape.types.mutations.add(type)
  shape.hasPathMethods ||= store.hasPathMethods
  shape.hasPlugins ||= store.mayHaveMoreMembers
  for (const place of store.plugins) shape.plugins.add(place)
  for (const file of realm.undefinedKeys) shape.hasUndefinedKey.add(file)
  if (store.mayHaveMoreModules) Object.assign(shape, withRoomForModules(shape))
}

/** For `(state) => state[key]`, what `key` holds. */
function keyReturnedBy(getter: unknown): string | undefined {
  if (!/^\W*(\w+)\W*__asr[ \d]+\W+(return )?\1\[\w+\]\W*$/.test(String(getter))) return undefined
  const names = new Proxy({}, { get: (_, key) => key })
  return String((getter as (state: object) => unknown)(names))
}

/** Adds `path` as far as the first key that is no module, below which nothing is checked. */
export function addStateKey({ state }: StoreShape, path: string[]): void {
  for (const key of path) {
    const module = state.get(key)
    if (!module) return void state.set(key, null)
    state = module
  }
}

const DEPENDS = 'it depends on a package, the browser or the environment'

/** The array at `keys` in the initial state, as plain data. */
export function configIn(
  root: Pick<ModuleNode, 'state' | 'children'>,
  keys: string[],
): ConfigValue {
  let node: typeof root | undefined = root
  let value = node.state
  for (const key of keys) {
    node = node?.children.get(key)
    if (!node && isObject(value) && !(key in value) && UNKNOWN in value) return { reason: DEPENDS }
    value = node ? node.state : (value as Record<string, unknown> | undefined)?.[key]
  }
  if (value === undefined) return { reason: "the store's initial state has no such key" }
  if (isUnknown(value)) return { reason: DEPENDS }
  if (!Array.isArray(value)) return { reason: 'it is no array' }

  const entries: unknown[] = []
  for (const entry of value as unknown[]) {
    const fields = isObject(entry) ? Object.entries(entry) : []
    const matters = ([name, field]: [string, unknown]): boolean =>
      name === UNKNOWN ||
      (/^(binderType|namespace|bind|alias|vModel|deep)$/.test(name) && isUnknown(field))
    if (isStandIn(entry) || fields.some(matters)) return { reason: DEPENDS }
    const plain = fields.map(([name, field]) => [name, Object(field) === field ? {} : field])
    entries.push(isObject(entry) ? Object.fromEntries(plain) : null)
  }
  return { entries }
}
