// What one Pinia store has, from its options or from a run of its setup function.
import { keyName, unwrap } from '../../../syntax/babel'
import { withoutComments } from '../../../syntax/text'
import { returnsOf } from '../../../syntax/values'
import type { Table } from '../adapters/types'
import { UNKNOWN } from '../types'
import type { PiniaKind, PiniaSource } from '../types'
import { functionAt } from './function-at'
import type { Realm } from './realm'
import { isObject, isStandIn } from './stand-in'

interface PiniaContents {
  names: Map<string, PiniaKind>
  /** As it starts. */
  state: Table
  source: PiniaSource
}

const ADDS_MEMBERS = /\bassign\(\s*this\s*,|\bthis\[[^\]]+\]\s*=[^=]/
const ADDS_STATE =
  /\$patch\((?!\s*(\(|\w+\s*=>|__asr\w*\.keys))|\$state(\[[^\]]+\])?\s*=[^=]|\(\s*this\.\$state\s*,/
const DECLARATION = /(?<=\b(const|let|var|function)\s+)[\w$]+/g

function tableOf(given: unknown, realm: Realm): Table {
  try {
    const table: unknown = typeof given === 'function' ? given(realm.unknown()) : (given ?? {})
    if (!isObject(table)) return { [UNKNOWN]: null }
    return realm.escaped.has(table) ? { ...table, [UNKNOWN]: null } : table
  } catch {
    return Object.fromEntries(keysReturnedBy(given, realm).map((key) => [key, realm.unknown()]))
  }
}

/** A function may throw where it meets a stub, but its `return` still lists the names. */
function keysReturnedBy(fn: unknown, realm: Realm): string[] {
  const place = realm.places.ofFunction(fn)
  const path = place && functionAt(realm, place)
  const results = path ? returnsOf(path).map(unwrap) : []
  const keys = results.flatMap((each) =>
    each.is('ObjectExpression') ? each.node.properties.map(keyName) : undefined,
  )
  return keys.length ? keys.map((key) => key ?? UNKNOWN) : [UNKNOWN]
}

/** `refs` has the kinds of what Vue's functions have made. */
export function contentsOf(
  body: unknown,
  realm: Realm,
  refs: WeakMap<object, PiniaKind>,
): PiniaContents {
  const names = new Map<string, PiniaKind>()
  const source: PiniaSource = {
    definitions: new Map(),
    functions: new Map(),
    duplicates: new Map(),
    unreturned: new Set(),
    isOpen: false,
    hasOpenState: false,
  }

  function add(table: Table, name: string, kind: PiniaKind): void {
    const before = name === UNKNOWN ? undefined : names.get(name)
    if (before) source.duplicates.set(name, [before, kind])
    names.set(name, before || name === UNKNOWN ? 'any' : kind)
    const location = realm.places.ofKey(table, name)
    if (location) source.definitions.set(name, location)
  }

  function addFunction(fn: unknown, kind: 'getters' | 'actions'): void {
    const place = realm.places.ofFunction(fn)
    if (!place) return
    const code = withoutComments(String(fn))
    source.functions.set(`${place.file}:${place.offset}`, kind)
    source.isOpen ||= ADDS_MEMBERS.test(code)
    source.hasOpenState ||= ADDS_STATE.test(code)
  }

  if (isObject(body)) {
    const state = tableOf(body.state, realm)
    if (UNKNOWN in body) names.set(UNKNOWN, 'any')
    for (const name of Object.keys(state)) add(state, name, 'state')
    for (const kind of ['getters', 'actions'] as const) {
      const table = tableOf(body[kind], realm)
      for (const [name, fn] of Object.entries(table)) {
        add(table, name, kind)
        addFunction(fn, kind)
      }
    }
    return { names, state, source }
  }

  const state: Table = {}
  const returned = tableOf(body, realm)
  for (const [name, value] of Object.entries(returned)) {
    const ofRef = refs.get(value as object)
    const kind = isStandIn(value) ? 'any' : typeof value === 'function' ? 'actions' : 'state'
    add(returned, name, ofRef ?? kind)
    state[name] = ofRef ? (value as Table).value : value
  }
  for (const name of withoutComments(String(body)).match(DECLARATION) ?? [])
    if (!names.has(name)) source.unreturned.add(name)
  return { names, state, source }
}
