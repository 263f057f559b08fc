// Extracts the shape, and the arrays of `asr-bind-config`, from a store that the sandbox has
// recorded.
import { addTo, getOrInsert } from '../../../collections'
import type { StoreKind } from '../../../compiler/model'
import { WRITES } from '../../../runtime/companions/path-writes'
import { movedToOf } from '../adapters/bridge'
import { TYPE_KINDS, UNKNOWN, UNSEEN, withRoomForModules } from '../types'
import type { ConfigValue, Handler, StateNode, StoreShape, TypeKind } from '../types'
import type { Realm } from './realm'
import type { ModuleNode, RecordedStore } from './recorded-store'
import {
  hasCustomPrototype,
  isObject,
  isStandIn,
  isUnknown,
  standInOriginOf,
  UNSEEN_ORIGIN,
} from './stand-in'
import { addWrittenKeys } from './written-keys'
import type { WritingHandler } from './written-keys'

/** Adds a store's names to `shape`, which may hold those of another run already. */
export function addToShape(shape: StoreShape, store: RecordedStore, realm: Realm): void {
  const collector = new NameCollector(shape, realm)
  collector.addModule(store.root, [], '', shape.state)
  addWrittenKeys(collector.writers, shape.state, realm)
  if (store.hasPathMethods) for (const type of WRITES) shape.types.mutations.add(type)
  shape.hasPathMethods ||= store.hasPathMethods
  shape.hasPlugins ||= store.mayHaveMoreMembers
  for (const place of store.plugins) shape.plugins.add(place)
  for (const file of realm.undefinedKeys) shape.hasUndefinedKey.add(file)
  if (store.mayHaveMoreModules) Object.assign(shape, withRoomForModules(shape))
}

const wildcardFor = (value: unknown): string =>
  standInOriginOf(value) === UNSEEN_ORIGIN ? UNSEEN : UNKNOWN

/** The module whose names are being collected. */
interface VisitedModule {
  path: string[]
  /** The module's options, or an empty object if they are a stand-in. */
  options: Record<string, unknown>
  /** The wildcard to add to each table. Undefined if the options are fully known. */
  wildcard: string | undefined
  /** The namespaces that the module may have. There are two if `namespaced` is unknown. */
  prefixes: string[]
  state: StateNode
}

/** Walks a recorded store's modules, and adds their names to a shape. */
class NameCollector {
  /** The mutations and actions, which are searched afterwards for state keys that they add. */
  readonly writers: WritingHandler[] = []

  constructor(
    private readonly shape: StoreShape,
    private readonly realm: Realm,
  ) {}

  /** Adds a module and its descendants. `outer` is the namespace of its parent. */
  addModule(node: ModuleNode, path: string[], outer: string, state: StateNode): void {
    const given = node.options
    const isKnown = isObject(given) && !(UNKNOWN in given) && !this.realm.escaped.has(given)
    const wildcard = isKnown ? undefined : wildcardFor(given)
    const options = isObject(given) ? given : {}
    const namespaced = path.length > 0 && (options.namespaced ?? (!isKnown && UNKNOWN))
    const inner = `${outer}${path.at(-1)}/`
    const prefixes = [namespaced ? inner : outer]
    if (isUnknown(namespaced)) prefixes.push(outer)
    if (namespaced) this.shape.namespaces.set(inner, path)

    const module: VisitedModule = { path, options, wildcard, prefixes, state }
    this.addClass(module)
    if (isObject(given)) this.addState(module, node.state)
    if (wildcard) state.set(wildcard, null)
    for (const kind of TYPE_KINDS) this.addHandlers(module, kind)
    this.addChildren(module, node.children)
    for (const other of node.others) this.addModule(other, path, outer, state)
  }

  private addClass({ options, path, prefixes }: VisitedModule): void {
    const body = this.realm.classBodies.get(options)
    if (!body) return
    const inFile = getOrInsert(this.shape.classes, body.file, () => new Map())
    for (const namespace of prefixes) addTo(inFile, body.offset, { namespace, path })
  }

  private addState({ path, state }: VisitedModule, initial: unknown): void {
    for (const key of this.keysOf(initial)) {
      if (!state.has(key)) state.set(key, null)
      const name = [...path, key].join('/')
      const type = typeof (initial as Record<string, unknown>)[key]
      this.addDefinition('state', name, initial, key)
      if (/string|number|boolean/.test(type)) this.shape.primitives.set(name, type)
    }
  }

  private addHandlers(module: VisitedModule, kind: TypeKind): void {
    const { shape } = this
    const { options, path, prefixes, state, wildcard } = module
    const table = options[kind]
    const keys = this.keysOf(table)
    if (wildcard) keys.push(wildcard)
    for (const key of keys) {
      // An action may be an object: `{ root: true, handler() {} }`.
      const entry = isObject(table) ? table[key] : undefined
      const isRoot = kind === 'actions' && isObject(entry) && entry.root
      for (const prefix of isRoot ? [''] : prefixes) {
        shape.types[kind].add(prefix + key)
        if (!movedToOf(options)) this.addDefinition(kind, prefix + key, table, key)
      }
      const fn = isObject(entry) ? entry.handler : entry
      for (const namespace of prefixes)
        this.addFunction(fn, { kind, namespace, path, name: (isRoot ? '' : namespace) + key })
      if (kind === 'getters') {
        const echoed = keyReturnedBy(fn)
        if (echoed) shape.echoes.set(prefixes[0] + key, [...path, echoed].join('/'))
      } else {
        this.writers.push({ fn, kind, state })
      }
    }
  }

  private addChildren(module: VisitedModule, children: ModuleNode['children']): void {
    const { options, path, prefixes, state } = module
    for (const [key, child] of [...children]) {
      const name = key.replaceAll(UNKNOWN, wildcardFor(child.options))
      const childState = state.get(name) ?? new Map()
      state.set(name, childState)
      this.addDefinition('state', [...path, name].join('/'), options.modules, name)
      for (const prefix of prefixes) this.addModule(child, [...path, name], prefix, childState)
    }
  }

  /** Returns an object's keys, plus a wildcard if it may have more in the running app. */
  private keysOf(table: unknown): string[] {
    // A package that was passed the object may have added keys, and a class instance may inherit
    // some.
    const isOpen = isUnknown(table) || this.realm.escaped.has(table as object)
    const keys = isObject(table) ? Object.keys(table) : []
    const isInstance = isObject(table) && hasCustomPrototype(table)
    return isOpen || isInstance ? [...keys, wildcardFor(table)] : keys
  }

  /** Records the location of `table[key]` as the definition of `name`, unless it has one. */
  private addDefinition(kind: StoreKind, name: string, table: unknown, key: string): void {
    const definitions = this.shape.definitions[kind]
    if (!isObject(table) || definitions.has(name)) return
    const location = this.realm.places.ofKey(table, key)
    if (location) definitions.set(name, location)
  }

  private addFunction(fn: unknown, handler: Handler): void {
    const place = this.realm.places.ofFunction(fn)
    if (!place) return
    const inFile = getOrInsert(this.shape.handlers, place.file, () => new Map())
    addTo(inFile, place.offset, handler)
  }
}

/**
 * For a getter of the form `(state) => state[key]`, returns the value of `key`, by calling it with
 * a state that returns the name of each key. The pattern allows for the function's position mark.
 */
function keyReturnedBy(getter: unknown): string | undefined {
  if (!/^\W*(\w+)\W*__asr[ \d]+\W+(return )?\1\[\w+\]\W*$/.test(String(getter))) return undefined
  const names = new Proxy({}, { get: (_, key) => key })
  return String((getter as (state: object) => unknown)(names))
}

/**
 * Adds a state path down to its first key that isn't a module. Deeper keys aren't part of a shape.
 */
export function addStateKey({ state }: StoreShape, path: string[]): void {
  for (const key of path) {
    const module = state.get(key)
    if (!module) {
      state.set(key, null)
      return
    }
    state = module
  }
}

const DEPENDS = 'it depends on a package, the browser or the environment'

/**
 * Returns the `asr-bind-config` array at `keys` in the initial state, as data that can be sent to
 * the main thread, or the reason why it can't be read.
 */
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
    const isUnknownSetting = ([name, field]: [string, unknown]): boolean =>
      name === UNKNOWN ||
      (/^(binderType|namespace|bind|alias|vModel|deep)$/.test(name) && isUnknown(field))
    if (isStandIn(entry) || fields.some(isUnknownSetting)) return { reason: DEPENDS }
    const plain = fields.map(([name, field]) => [name, Object(field) === field ? {} : field])
    entries.push(isObject(entry) ? Object.fromEntries(plain) : null)
  }
  return { entries }
}
