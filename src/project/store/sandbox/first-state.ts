// Lists the objects that are nested in a store's initial state, for finding typos in deep paths and
// paths that pass through a `Map`.
import { types } from 'node:util'
import type { StateContainer } from '../types'
import type { ModuleNode } from './recorded-store'
import { isObject, isStandIn } from './stand-in'

const MAX_STATE_DEPTH = 8
/** An object with more keys is treated like an array: its keys are data, not names used in code. */
const MAX_KEYS = 200

type Found = [path: string, holder: StateContainer][]

/** Lists `value` and the objects in it by their paths. Inside an array, only maps are listed. */
export function holdersIn(value: unknown, path: string[], seen: Set<object> = new Set()): Found {
  if (types.isMap(value)) return [[path.join('/'), 'map']]
  if (!isObject(value) || isStandIn(value) || seen.has(value) || path.length > MAX_STATE_DEPTH)
    return []
  seen.add(value)
  // Read the descriptors, because a getter in the user's state may throw.
  const entries = Object.entries(Object.getOwnPropertyDescriptors(value))
  const inside = entries.flatMap(([key, each]) => holdersIn(each.value, [...path, key], seen))
  return Array.isArray(value) || entries.length > MAX_KEYS
    ? [[path.join('/'), 'list'], ...inside.filter(([, holder]) => holder === 'map')]
    : [[path.join('/'), entries.map(([key]) => key)], ...inside]
}

export const holdersInModule = (
  { state, children }: Pick<ModuleNode, 'state' | 'children'>,
  path: string[] = [],
): Found => [
  ...holdersIn(state, path).filter(([at]) => at !== path.join('/')),
  [path.join('/'), 'module'],
  ...[...children].flatMap(([name, child]) => holdersInModule(child, [...path, name])),
]
