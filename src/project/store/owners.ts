// Decides whether a binder's path belongs to Vuex or to Pinia, and to which Pinia store.
import type { PathOwner } from '../../compiler/context'
import { isFixedSegment, isMethodKind } from '../../compiler/model'
import type { PiniaStore, Segment, StoreKind } from '../../compiler/model'
import { isKnown, matches } from './patterns'
import { nodeAt, UNKNOWN } from './types'
import type { PiniaFailure, PiniaKind, PiniaShape, Reading, StoreShape } from './types'

const OWNED_BY_VUEX: PathOwner = { is: 'vuex' }

/** Returns a segment's text, with the `UNKNOWN` wildcard for each part that changes at run time. */
const patternOf = ({ parts }: Segment): string =>
  parts.map((part) => (typeof part === 'string' ? part : UNKNOWN)).join('')

/** The members that every Pinia store has. */
const BUILT_IN_MEMBERS = new Map<string, PiniaKind>([
  ['$state', 'state'],
  ['$id', 'getters'],
  ['$patch', 'actions'],
  ['$reset', 'actions'],
  ['$dispose', 'actions'],
  ['$subscribe', 'actions'],
  ['$onAction', 'actions'],
])

/** Returns the kind of a Pinia store's member, or undefined if the store has no such member. */
export const kindIn = ({ names }: PiniaShape, name: string): PiniaKind | undefined =>
  names.get(name) ??
  BUILT_IN_MEMBERS.get(name) ??
  ([...names.keys()].some((each) => matches(each, name)) ? 'any' : undefined)

/** Whether a Pinia store may have the first key as a member that suits this kind of binder. */
function piniaHas(store: PiniaShape, kind: StoreKind, [key]: string[]): boolean {
  if (key === undefined || !isKnown(key)) return true
  const found = kindIn(store, key)
  return found === 'any' || (!!found && (found === 'actions') === isMethodKind(kind))
}

/**
 * Whether the Vuex store has the name. For a name that changes at run time, it is enough that its
 * module exists. The first `depth` keys are the module's namespace.
 */
function vuexHas(shape: StoreShape, kind: StoreKind, keys: string[], depth: number): boolean {
  const name = keys.join('/')
  if (kind !== 'state')
    return isKnown(name) ? shape.types[kind].has(name) : vuexHasModule(shape, keys.slice(0, depth))
  const place = shape.namespaces.get(`${keys.slice(0, depth).join('/')}/`)
  let node = shape.state
  for (const key of place ? [...place, ...keys.slice(depth)] : keys) {
    if (!isKnown(key)) return true
    const next = node.get(key)
    if (!next) return node.has(key)
    node = next
  }
  return true
}

const vuexHasModule = (shape: StoreShape, keys: string[]): boolean =>
  shape.namespaces.has(`${keys.join('/')}/`) || !!nodeAt(shape.state, keys)

/** Returns the owner of a path. Vuex wins if both libraries have the name. */
export function ownerIn(reading: Reading, kind: StoreKind, segments: Segment[]): PathOwner {
  const keys = segments.map(patternOf)
  // An id may contain slashes, so each prefix of the path is tried as one, longest first. A state
  // path may be just an id, and then means that store's whole state.
  const longest = kind === 'state' ? keys.length : keys.length - 1
  for (let depth = longest; depth > 0; depth--) {
    let owner: PathOwner | undefined
    if (segments.slice(0, depth).every(isFixedSegment))
      owner = ownerOfFixedId(reading, kind, keys, depth)
    else if (segments[depth - 1].role === 'module')
      owner = ownerOfChangingId(reading, kind, keys, depth)
    if (owner) return owner
  }
  const failed = failedPiniaFileFor(reading, kind, keys)
  if (failed) return { is: 'unreadable', failure: failed.failure }
  if (!reading.hasOnlyPinia) return OWNED_BY_VUEX
  return { is: 'nowhere', ids: reading.pinia.map(({ id }) => id) }
}

const vuexShapeIn = (reading: Reading): StoreShape | undefined =>
  'shape' in reading ? reading.shape : undefined

/** Whether Vuex has the keys `rest` in a module whose namespace equals a Pinia store's id. */
function vuexHasUnderId(reading: Reading, kind: StoreKind, id: string, rest: string[]): boolean {
  const vuex = vuexShapeIn(reading)
  const modules = id.split('/')
  return !!vuex && vuexHas(vuex, kind, [...modules, ...rest], modules.length)
}

/** Decides the owner if the first `depth` keys are a Pinia store's id, or else returns undefined. */
function ownerOfFixedId(
  reading: Reading,
  kind: StoreKind,
  keys: string[],
  depth: number,
): PathOwner | undefined {
  const id = keys.slice(0, depth).join('/')
  const stores = reading.pinia.filter((store) => store.id === id)
  if (!stores.length) return undefined

  const vuex = vuexShapeIn(reading)
  const rest = keys.slice(depth)
  const isInPinia = stores.some((store) => piniaHas(store, kind, rest))
  if (vuexHasUnderId(reading, kind, id, rest)) {
    // A module that forwards to this store shares its names on purpose, so it hides nothing.
    const isBridged = vuex?.modules.some(({ movedTo }) => movedTo?.id === id)
    return isInPinia && !isBridged ? { is: 'vuex', hides: id } : OWNED_BY_VUEX
  }
  if (!isInPinia) {
    // A name that neither library has is left to Vuex if that has such a module. A Vuex store that
    // couldn't be read may have any module.
    const isUnread = 'failure' in reading && reading.failure.code !== 'no-store'
    if (vuex ? vuexHasModule(vuex, keys.slice(0, depth)) : isUnread) return OWNED_BY_VUEX
  }
  return { is: 'pinia', stores: stores.map(withoutNames), depth }
}

/** Finds the exported Pinia stores that an id which is computed at run time may select. */
function ownerOfChangingId(
  reading: Reading,
  kind: StoreKind,
  keys: string[],
  depth: number,
): PathOwner | undefined {
  const pattern = keys.slice(0, depth).join('/')
  const rest = keys.slice(depth)
  const stores = reading.pinia.filter(
    (store) =>
      matches(pattern, store.id) &&
      store.exportName &&
      piniaHas(store, kind, rest) &&
      !vuexHasUnderId(reading, kind, store.id, rest),
  )
  if (!stores.length) return undefined
  return { is: 'pinia', stores: stores.map(withoutNames), depth, orVuex: !reading.hasOnlyPinia }
}

/** Finds a Pinia file that failed to run and may define the path's store, unless Vuex may own it. */
function failedPiniaFileFor(
  reading: Reading,
  kind: StoreKind,
  keys: string[],
): PiniaFailure | undefined {
  const { hasOnlyPinia, piniaFailures } = reading
  const vuex = vuexShapeIn(reading)
  const mayBeInVuex = vuex
    ? vuexHasModule(vuex, keys.slice(0, 1)) || vuexHas(vuex, kind, keys, 1)
    : !hasOnlyPinia && !!piniaFailures?.[0]?.strings
  if (mayBeInVuex) return undefined
  return piniaFailures?.find(
    ({ strings }) =>
      !strings || keys.some((_, at) => strings.includes(keys.slice(0, at + 1).join('/'))),
  )
}

const withoutNames = ({ id, file, exportName, importsComponents }: PiniaShape): PiniaStore => ({
  id,
  file,
  exportName,
  importsComponents,
})
