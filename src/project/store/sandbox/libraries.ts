// Simple implementations of the utility functions, such as lodash's `merge`, that stores commonly
// use to build their state and their handler tables.
import type { Sandbox, Table } from '../adapters/types'
import { isObject } from './stand-in'

/** A shallow copy also serves for `cloneDeep`, because only the resulting keys matter. */
function clone(value: unknown): unknown {
  if (Array.isArray(value)) return [...(value as unknown[])]
  return isObject(value) ? { ...value } : value
}

function merge(target: Table, ...sources: unknown[]): Table {
  for (const source of sources) {
    for (const [key, value] of Object.entries(source ?? {})) {
      const own = target[key]
      target[key] =
        isObject(own) && isObject(value) && !Array.isArray(value) ? merge({ ...own }, value) : value
    }
  }
  return target
}

const defaults = (target: Table, ...sources: unknown[]): Table =>
  Object.assign(target, ...sources.reverse(), { ...target }) as Table

const LODASH: Table = {
  ...{ clone, cloneDeep: clone, merge, mergeWith: merge, defaults, defaultsDeep: defaults },
  ...{ assign: Object.assign, assignIn: Object.assign, extend: Object.assign },
}

const keyMirror = (keys: Table): Table =>
  Object.fromEntries(Object.keys(keys).map((key) => [key, key]))

/** The packages that consist of one function, by name. */
const SINGLE_FUNCTION_PACKAGES: Table = {
  keymirror: keyMirror,
  'key-mirror': keyMirror,
  klona: clone,
  'clone-deep': clone,
  deepmerge: (first: unknown, second: unknown) => merge({}, first, second),
}

/** Wraps a function so that it works with `require`, as a default import and as a named import. */
const asModule = (main: unknown, name: string): object | undefined =>
  typeof main === 'function'
    ? Object.assign((...args: unknown[]) => main(...args) as unknown, {
        default: main,
        [name]: main,
      })
    : undefined

/** Returns the stub for a utility package, or undefined if there is none. */
export function utilityOf(request: string, { completed }: Sandbox): object | undefined {
  if (/^(lodash(-es)?|underscore)$/.test(request))
    return { ...LODASH, default: completed({ ...LODASH }, request) }
  // Captures the function's name in `lodash/cloneDeep` or `lodash.clonedeep`.
  const single = /^lodash(?:-es)?[./](\w+)/.exec(request)?.[1].toLowerCase()
  const name = single ? Object.keys(LODASH).find((each) => each.toLowerCase() === single) : request
  return name ? asModule((single ? LODASH : SINGLE_FUNCTION_PACKAGES)[name], name) : undefined
}
