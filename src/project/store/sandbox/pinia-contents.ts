// Reads the members of one Pinia store, from its options or by running its setup function.
import { keyName, unwrap } from '../../../syntax/babel'
import { withoutComments } from '../../../syntax/text'
import { returnsOf } from '../../../syntax/values'
import type { Table } from '../adapters/types'
import { UNKNOWN } from '../types'
import type { PiniaKind, PiniaSource } from '../types'
import { functionAt } from './places'
import type { Realm } from './realm'
import { isObject, isStandIn } from './stand-in'

interface PiniaContents {
  names: Map<string, PiniaKind>
  /** The store's initial state. */
  state: Table
  source: PiniaSource
}

/** Matches `Object.assign(this, …)` and `this[key] = …`. */
const ADDS_MEMBERS = /\bassign\(\s*this\s*,|\bthis\[[^\]]+\]\s*=[^=]/
/**
 * Matches `$state = …`, `$state[key] = …`, `assign(this.$state, …)`, and a `$patch` whose argument
 * is neither a function nor an object literal (which instrumented code wraps in `__asr.keys`).
 */
const ADDS_STATE =
  /\$patch\((?!\s*(\(|\w+\s*=>|__asr\w*\.keys))|\$state(\[[^\]]+\])?\s*=[^=]|\(\s*this\.\$state\s*,/
const DECLARATION = /(?<=\b(const|let|var|function)\s+)[\w$]+/g

/**
 * Returns an object of members, calling `given` first if it is a function. The result has the key
 * `UNKNOWN` if the real object may have more keys.
 */
function tableOf(given: unknown, realm: Realm): Table {
  try {
    const table: unknown = typeof given === 'function' ? given(realm.unknown()) : (given ?? {})
    if (!isObject(table)) return { [UNKNOWN]: null }
    return realm.escaped.has(table) ? { ...table, [UNKNOWN]: null } : table
  } catch {
    return Object.fromEntries(keysReturnedBy(given, realm).map((key) => [key, realm.unknown()]))
  }
}

/** Reads the keys from a function's `return` statements, for when it has thrown in the sandbox. */
function keysReturnedBy(fn: unknown, realm: Realm): string[] {
  const place = realm.places.ofFunction(fn)
  const path = place && functionAt(realm.graph, place)
  const results = path ? returnsOf(path).map(unwrap) : []
  const keys = results.flatMap((each) =>
    each.is('ObjectExpression') ? each.node.properties.map(keyName) : undefined,
  )
  return keys.length ? keys.map((key) => key ?? UNKNOWN) : [UNKNOWN]
}

/**
 * Reads a store from its `body`, which is its options or its setup function. `refs` has the kind of
 * each object that the stubs of `ref`, `computed` and `readonly` have returned.
 */
export function contentsOf(
  body: unknown,
  realm: Realm,
  refs: WeakMap<object, PiniaKind>,
): PiniaContents {
  const contents: PiniaContents = {
    names: new Map(),
    state: {},
    source: {
      definitions: new Map(),
      functions: new Map(),
      duplicates: new Map(),
      unreturned: new Set(),
      isOpen: false,
      hasOpenState: false,
    },
  }
  if (isObject(body)) readOptionStore(contents, body, realm)
  else readSetupStore(contents, body, realm, refs)
  return contents
}

function readOptionStore(contents: PiniaContents, options: Table, realm: Realm): void {
  const state = tableOf(options.state, realm)
  contents.state = state
  if (UNKNOWN in options) contents.names.set(UNKNOWN, 'any')
  for (const name of Object.keys(state)) addPiniaMember(contents, state, name, 'state', realm)
  for (const kind of ['getters', 'actions'] as const) {
    const table = tableOf(options[kind], realm)
    for (const [name, fn] of Object.entries(table)) {
      addPiniaMember(contents, table, name, kind, realm)
      addPiniaFunction(contents.source, fn, kind, realm)
    }
  }
}

function readSetupStore(
  contents: PiniaContents,
  setup: unknown,
  realm: Realm,
  refs: WeakMap<object, PiniaKind>,
): void {
  const { names, state, source } = contents
  const returned = tableOf(setup, realm)
  for (const [name, value] of Object.entries(returned)) {
    const refKind = refs.get(value as object)
    addPiniaMember(contents, returned, name, refKind ?? kindOfPlainMember(value), realm)
    state[name] = refKind ? (value as Table).value : value
  }
  for (const name of withoutComments(String(setup)).match(DECLARATION) ?? [])
    if (!names.has(name)) source.unreturned.add(name)
}

/** Returns the kind of a setup store's member that isn't a ref. */
function kindOfPlainMember(value: unknown): PiniaKind {
  if (isStandIn(value)) return 'any'
  return typeof value === 'function' ? 'actions' : 'state'
}

function addPiniaMember(
  { names, source }: PiniaContents,
  table: Table,
  name: string,
  kind: PiniaKind,
  realm: Realm,
): void {
  const before = name === UNKNOWN ? undefined : names.get(name)
  if (before) source.duplicates.set(name, [before, kind])
  names.set(name, before || name === UNKNOWN ? 'any' : kind)
  const location = realm.places.ofKey(table, name)
  if (location) source.definitions.set(name, location)
}

function addPiniaFunction(
  source: PiniaSource,
  fn: unknown,
  kind: 'getters' | 'actions',
  realm: Realm,
): void {
  const place = realm.places.ofFunction(fn)
  if (!place) return
  const code = withoutComments(String(fn))
  source.functions.set(`${place.file}:${place.offset}`, kind)
  source.isOpen ||= ADDS_MEMBERS.test(code)
  source.hasOpenState ||= ADDS_STATE.test(code)
}
