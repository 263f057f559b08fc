// The few functions of other packages from which people make state and tables.
import { isObject, isStandIn } from './stand-in'
import { pathifyNames } from '../pathify'
import { UNKNOWN } from '../types'

type Table = Record<string, unknown>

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

function pathify(): Table {
  const options: Table = { mapping: 'standard' }
  const maker = (nameOf: (key: string) => string) => (given: unknown) => {
    const state =
      typeof given === 'function' && !isStandIn(given) ? (given as () => unknown)() : given
    const keys =
      typeof state === 'string'
        ? state.match(/\w+/g)!
        : Array.isArray(state)
          ? state
          : Object.keys(state as Table)
    // Another mapping gives other names, which then go unchecked.
    const names =
      options.mapping === 'standard'
        ? keys.map((key) => (key.includes(UNKNOWN) ? key : nameOf(key)))
        : [UNKNOWN]
    return Object.fromEntries(names.map((name) => [name, null]))
  }
  const make = {
    getters: maker((key) => key),
    mutations: maker((key) => pathifyNames(key).mutations),
    actions: maker((key) => pathifyNames(key).actions),
  }
  return { make, default: { options, plugin() {}, debug() {} } }
}

export type Complete = <Known extends object>(known: Known, origin: string) => Known

/** One run's packages. */
export function createLibraries(complete: Complete): (request: string) => object | undefined {
  const known: Record<string, object> = {
    'vuex-pathify': pathify(),
    'vuex-module-decorators': { VuexModule: class {} },
  }
  const asModule = (main: unknown, name: string): object | undefined =>
    typeof main === 'function'
      ? Object.assign((...args: unknown[]) => main(...args) as unknown, {
          default: main,
          [name]: main,
        })
      : undefined

  return (request) => {
    if (/^(lodash(-es)?|underscore)$/.test(request))
      return { ...LODASH, default: complete({ ...LODASH }, request) }
    const single = /^lodash(?:-es)?[./](\w+)/.exec(request)?.[1].toLowerCase()
    const name = single
      ? Object.keys(LODASH).find((each) => each.toLowerCase() === single)
      : request
    return known[request] ?? (name ? asModule((single ? LODASH : COPIERS)[name], name) : undefined)
  }
}
