// Where a state has a `Map`. A fixed path through one can't be compiled as a chain of properties.
import { types } from 'node:util'
import type { ModuleNode } from './recorded-store'
import { isObject } from './stand-in'

const MAX_DEPTH = 8

export function mapsIn(value: unknown, path: string[], seen: Set<object> = new Set()): string[] {
  if (types.isMap(value)) return [path.join('/')]
  if (!isObject(value) || seen.has(value) || path.length > MAX_DEPTH) return []
  seen.add(value)
  // A getter of the project's may throw.
  return Object.entries(Object.getOwnPropertyDescriptors(value)).flatMap(([key, each]) =>
    mapsIn(each.value, [...path, key], seen),
  )
}

export const mapsInModule = ({ state, children }: ModuleNode, path: string[] = []): string[] => [
  ...mapsIn(state, path),
  ...[...children].flatMap(([name, child]) => mapsInModule(child, [...path, name])),
]
