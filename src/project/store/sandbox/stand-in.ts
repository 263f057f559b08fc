import { UNKNOWN } from '../types'

/** By the stand-in, the package or global that it came from. */
const origins = new WeakMap<object, string>()

/** The origin of a variable of the project's whose value only the running app has. */
export const UNSEEN_ORIGIN = '(unseen)'

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null

export const isStandIn = (value: unknown): boolean => origins.has(value as object)

export const standInOriginOf = (value: unknown): string | undefined => origins.get(value as object)

/** A stand-in, or a string or number that was made from one. */
export const isUnknown = (value: unknown): boolean =>
  isStandIn(value) || (typeof value === 'string' && value.includes(UNKNOWN))

const PASSES_CALLS_ON = /^(lodash\.)?(debounce|throttle|memoize|once)$/

const VISITS_EACH = /^(for(Each|Own|In)|each)$/
const ITERATES = /^(for(Each|Own|In)|each|(flat)?[mM]ap(Values|Keys)?|reduce|times)$/

export interface Observer {
  onUse(): void
  /** Code that isn't run was given `argument`, and may have changed it. */
  onEscape(argument: object, origin: string, callee: string): void
  /** The same for a function, which that code may have called. */
  onCallback(callback: object): void
}

/**
 * Stands for anything: every member and every call gives another. Where its keys or its text are
 * asked for, it answers UNKNOWN, so the mark travels into whatever is built from it.
 */
export function createStandIn(
  observer: Observer,
  origin: string,
  name: string = '',
  isAwaited?: boolean,
): never {
  const next = (key: string = ''): never => createStandIn(observer, origin, key)

  function call(args: unknown[]): never {
    observer.onUse()
    for (const argument of args) {
      if (isObject(argument)) observer.onEscape(argument, origin, name)
      else if (typeof argument === 'function' && !isStandIn(argument)) observer.onCallback(argument)
    }
    const callback = args.find(
      (argument) => typeof argument === 'function' && !isStandIn(argument),
    ) as ((...values: unknown[]) => unknown) | undefined
    if (callback && PASSES_CALLS_ON.test(name)) return callback as never
    // `await` goes on. A user's own `.then` is left waiting, as the answer never comes.
    if (name === 'then' && callback && String(callback).includes('[native code]')) {
      callback(createStandIn(observer, origin, '', true))
    }
    // One round, so that what the loop fills in gets an unknown key.
    const list = args.find(isStandIn)
    const item = (): never => createStandIn(observer, standInOriginOf(list) ?? origin)
    if (VISITS_EACH.test(name) && isObject(args[0]) && callback) {
      for (const [key, value] of Object.entries(args[0])) callback(value, key, args[0])
    } else if (ITERATES.test(name)) callback?.(item(), item(), item())
    return next()
  }

  // A bound function can be constructed, and has no `prototype` that the proxy would have to show.
  const standIn = new Proxy(function () {}.bind(null), {
    get(_, key) {
      observer.onUse()
      if (key === Symbol.toPrimitive) return () => UNKNOWN
      if (key === Symbol.iterator) return () => [next(), next(), next()].values()
      if (key === 'then' && isAwaited) return undefined
      if (key === 'toJSON') return () => UNKNOWN
      return typeof key === 'symbol' ? undefined : next(key === 'default' ? name : key)
    },
    apply: (_, __, args: unknown[]) => call(args),
    construct: (_, args: unknown[]) => call(args),
    ownKeys: () => [UNKNOWN],
    getOwnPropertyDescriptor: (_, key) =>
      key === UNKNOWN
        ? { value: next(), enumerable: true, configurable: true, writable: true }
        : undefined,
    has: () => true,
    set: () => true,
    deleteProperty: () => true,
    defineProperty: () => true,
  })
  origins.set(standIn, origin)
  return standIn as never
}
