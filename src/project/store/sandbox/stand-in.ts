// A *stand-in* is a proxy that replaces a value which the sandbox doesn't have, such as a package's
// export or a browser global. It allows any operation, so the user's code keeps running.
import { UNKNOWN } from '../types'

/**
 * Maps each stand-in to its origin: the package that it came from, or a marker such as `(global)`.
 */
const origins = new WeakMap<object, string>()

/** The origin of a stand-in for a project variable whose value exists only at run time. */
export const UNSEEN_ORIGIN = '(unseen)'

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null

/**
 * Whether an object is a class instance or an array. It counts the prototypes, because a vm context
 * has its own `Object.prototype`.
 */
export const hasCustomPrototype = (value: object): boolean =>
  !!Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype)

export const isStandIn = (value: unknown): boolean => origins.has(value as object)

export const standInOriginOf = (value: unknown): string | undefined => origins.get(value as object)

/** Whether a value is a stand-in, or a string that was built from one. */
export const isUnknown = (value: unknown): boolean =>
  isStandIn(value) || (typeof value === 'string' && value.includes(UNKNOWN))

/** Matches wrappers such as `debounce(fn)`, whose stand-ins return `fn` itself. */
const PASSES_CALLS_ON = /^(lodash\.)?(debounce|throttle|memoize|once)$/

/** Matches helpers such as `forEach(object, fn)`, which are really run if the object is known. */
const VISITS_EACH = /^(for(Each|Own|In)|each)$/
/** Matches the functions that call a callback for each item, such as `map` and `mapValues`. */
const ITERATES = /^(for(Each|Own|In)|each|(flat)?[mM]ap(Values|Keys)?|reduce|times)$/

/** Is notified of what the user's code does with stand-ins. */
export interface Observer {
  onUse(): void
  /** Reports that an object was passed to a stand-in. The real function might have changed it. */
  onEscape(argument: object, origin: string, callee: string): void
  /** Reports that a function was passed to a stand-in. The real function might have called it. */
  onCallback(callback: object): void
}

/** Simulates a call of the stand-in for the function `name`, and returns the result. */
function callStandIn(observer: Observer, origin: string, name: string, args: unknown[]): never {
  observer.onUse()
  for (const argument of args) {
    if (isObject(argument)) observer.onEscape(argument, origin, name)
    else if (typeof argument === 'function' && !isStandIn(argument)) observer.onCallback(argument)
  }
  const callback = args.find(
    (argument) => typeof argument === 'function' && !isStandIn(argument),
  ) as ((...values: unknown[]) => unknown) | undefined
  if (callback && PASSES_CALLS_ON.test(name)) return callback as never
  // `await` passes a native callback to `then`, and is resumed. A user's own callback is never
  // called, like one that waits for a response.
  if (name === 'then' && callback && String(callback).includes('[native code]')) {
    callback(createStandIn(observer, origin, '', true))
  }
  const list = args.find(isStandIn)
  const item = (): never => createStandIn(observer, standInOriginOf(list) ?? origin)
  if (VISITS_EACH.test(name) && isObject(args[0]) && callback) {
    for (const [key, value] of Object.entries(args[0])) callback(value, key, args[0])
  } else if (ITERATES.test(name)) {
    // Iterate once, so that an object which the callback fills gets an unknown key.
    callback?.(item(), item(), item())
  }
  return createStandIn(observer, origin)
}

/**
 * Creates a stand-in. Reading a member of it or calling it returns another stand-in. Its text and
 * its only key are `UNKNOWN`, so a name that is built from it contains that wildcard. With
 * `isAwaited` it has no `then`, so that `await` doesn't unwrap it forever.
 */
export function createStandIn(
  observer: Observer,
  origin: string,
  name: string = '',
  isAwaited?: boolean,
): never {
  const next = (key: string = ''): never => createStandIn(observer, origin, key)

  // The target is a bound function: it works with `new`, but has no own `prototype` property, which
  // a proxy would be required to report.
  const standIn = new Proxy(function () {}.bind(null), {
    get(_, key) {
      observer.onUse()
      if (key === Symbol.toPrimitive) return () => UNKNOWN
      if (key === Symbol.iterator) return () => [next(), next(), next()].values()
      if (key === 'then' && isAwaited) return undefined
      if (key === 'toJSON') return () => UNKNOWN
      return typeof key === 'symbol' ? undefined : next(key === 'default' ? name : key)
    },
    apply: (_, __, args: unknown[]) => callStandIn(observer, origin, name, args),
    construct: (_, args: unknown[]) => callStandIn(observer, origin, name, args),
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
