// What a store's first state has below its own keys.
import { types } from 'node:util'
import type { StateContainer } from '../types'
import type { ModuleNode } from './recorded-store'
import { isObject, isStandIn } from './stand-in'

const MAX_STATE_DEPTH = 8
/** A larger object is a table of data, and no record whose keys are written in code. */
const MAX_KEYS = 200

type Found = [path: string, holder: StateContainer][]

/** Each object with its keys, and each `Map`. Of an array's items, only the maps are listed. */
export function holdersIn(value: unknown, path: string[], seen: Set<object> = new Set()): Found {
  if (types.isMap(value)) return [[path.join('/'), 'map']]
  if (!isObject(value) || isStandIn(value) || seen.has(value) || path.length > MAX_STATE_DEPTH)
    return []
  seen.add(value)
  // A getter of the project's may throw.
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
