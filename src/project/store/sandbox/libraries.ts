// The few functions of other packages from which people make state and tables.
import type { Sandbox, Table } from '../adapters/types'
import { isObject } from './stand-in'

/** Only the keys of a module's own state are checked, so no copy has to be deep. */
const clone = (value: unknown): unknown =>
  Array.isArray(value) ? [...(value as unknown[])] : isObject(value) ? { ...value } : value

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

const COPIERS: Table = {
  keymirror: keyMirror,
  'key-mirror': keyMirror,
  klona: clone,
  'clone-deep': clone,
  deepmerge: (first: unknown, second: unknown) => merge({}, first, second),
}

const asModule = (main: unknown, name: string): object | undefined =>
  typeof main === 'function'
    ? Object.assign((...args: unknown[]) => main(...args) as unknown, {
        default: main,
        [name]: main,
      })
    : undefined

export function utilityOf(request: string, { completed }: Sandbox): object | undefined {
  if (/^(lodash(-es)?|underscore)$/.test(request))
    return { ...LODASH, default: completed({ ...LODASH }, request) }
  const single = /^lodash(?:-es)?[./](\w+)/.exec(request)?.[1].toLowerCase()
  const name = single ? Object.keys(LODASH).find((each) => each.toLowerCase() === single) : request
  return name ? asModule((single ? LODASH : COPIERS)[name], name) : undefined
}
