// Which library answers a path, and which of Pinia's stores.
import type { PathOwner } from '../../compiler/context'
import { isFixedSegment, isMethodKind } from '../../compiler/model'
import type { PiniaStore, Segment, StoreKind } from '../../compiler/model'
import { isKnown, matches } from './patterns'
import { nodeAt, UNKNOWN } from './types'
import type { PiniaFailure, PiniaKind, PiniaShape, Reading, StoreShape } from './types'

const OWNED_BY_VUEX: PathOwner = { is: 'vuex' }

const patternOf = ({ parts }: Segment): string =>
  parts.map((part) => (typeof part === 'string' ? part : UNKNOWN)).join('')

/** What every store has. */
const BUILT_IN_MEMBERS = new Map<string, PiniaKind>([
  ['$state', 'state'],
  ['$id', 'getters'],
  ['$patch', 'actions'],
  ['$reset', 'actions'],
  ['$dispose', 'actions'],
  ['$subscribe', 'actions'],
  ['$onAction', 'actions'],
])

export const kindIn = ({ names }: PiniaShape, name: string): PiniaKind | undefined =>
  names.get(name) ??
  BUILT_IN_MEMBERS.get(name) ??
  ([...names.keys()].some((each) => matches(each, name)) ? 'any' : undefined)

function piniaHas(store: PiniaShape, kind: StoreKind, [key]: string[]): boolean {
  if (key === undefined || !isKnown(key)) return true
  const found = kindIn(store, key)
  return found === 'any' || (!!found && (found === 'actions') === isMethodKind(kind))
}

/** Whether the Vuex store surely has the name, or for a changing one its module. */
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

export function ownerIn(reading: Reading, kind: StoreKind, segments: Segment[]): PathOwner {
  const { pinia, hasOnlyPinia } = reading
  const vuex = 'shape' in reading ? reading.shape : undefined
  const keys = segments.map(patternOf)
  const isFailedOwner = ({ strings }: PiniaFailure): boolean =>
    !strings || keys.some((_, at) => strings.includes(keys.slice(0, at + 1).join('/')))
  const mayBeVuexs = vuex
    ? vuexHasModule(vuex, keys.slice(0, 1)) || vuexHas(vuex, kind, keys, 1)
    : !hasOnlyPinia && !!reading.piniaFailures?.[0]?.strings
  const failed = !mayBeVuexs && reading.piniaFailures?.find(isFailedOwner)
  const unreadable = failed && ({ is: 'unreadable', failure: failed.failure } as const)
  // A Vuex store that can't be read may have any name that Pinia lacks.
  const isUnread = 'failure' in reading && reading.failure.code !== 'no-store'

  // All of a path may be an id, and then stands for that store's state.
  for (let depth = keys.length - Number(kind !== 'state'); depth > 0; depth--) {
    const id = keys.slice(0, depth).join('/')
    const rest = keys.slice(depth)
    const isVuexs = ({ id }: PiniaShape): boolean => {
      const modules = id.split('/')
      return !!vuex && vuexHas(vuex, kind, [...modules, ...rest], modules.length)
    }

    if (segments.slice(0, depth).every(isFixedSegment)) {
      const stores = pinia.filter((store) => store.id === id)
      if (!stores.length) continue
      const isThere = stores.some((store) => piniaHas(store, kind, rest))
      // A forwarding module has the names of its store on purpose.
      const isBridged = vuex?.modules.some(({ movedTo }) => movedTo?.id === id)
      if (isVuexs(stores[0]))
        return isThere && !isBridged ? { is: 'vuex', hides: id } : OWNED_BY_VUEX
      // A name that neither has is the mistake of the one that had the module first.
      if (!isThere && (vuex ? vuexHasModule(vuex, keys.slice(0, depth)) : isUnread))
        return OWNED_BY_VUEX
      return { is: 'pinia', stores: stores.map(withoutNames), depth }
    }
    if (segments[depth - 1].role !== 'module') continue
    const stores = pinia.filter(
      (store) =>
        matches(id, store.id) && store.exportName && piniaHas(store, kind, rest) && !isVuexs(store),
    )
    if (stores.length)
      return { is: 'pinia', stores: stores.map(withoutNames), depth, orVuex: !hasOnlyPinia }
  }
  if (unreadable) return unreadable
  return hasOnlyPinia ? { is: 'nowhere', ids: pinia.map(({ id }) => id) } : OWNED_BY_VUEX
}

const withoutNames = ({ id, file, exportName, importsComponents }: PiniaShape): PiniaStore => ({
  id,
  file,
  exportName,
  importsComponents,
})
