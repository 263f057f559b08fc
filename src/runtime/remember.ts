// Small caches that keep functions and objects the same from one render to the next.

/** A node of the trie in which `remembered` looks up a list of keys. */
interface Branch {
  byObject?: WeakMap<object, Branch>
  byValue?: Map<unknown, Branch>
  result?: unknown
}

/**
 * The limit on the number of strings and numbers that one node has as keys, which a WeakMap can't
 * hold. At the limit they are all dropped, which only costs one more render.
 */
const MAX_VALUES = 20_000

const root: Branch = {}

/**
 * Memoizes `create` by a list of keys, so that Vue sees no changed prop. The first key must be an
 * object, so that the entry can be garbage-collected with it.
 */
export function remembered<Result>(keys: unknown[], create: () => Result): Result {
  let branch = root
  for (const key of keys) {
    if (branch.byValue?.size === MAX_VALUES) branch.byValue.clear()
    const branches = (
      Object(key) === key ? (branch.byObject ??= new WeakMap()) : (branch.byValue ??= new Map())
    ) as Map<unknown, Branch>
    if (!branches.has(key)) branches.set(key, {})
    branch = branches.get(key)!
  }
  return (branch.result ??= create()) as Result
}

/**
 * Memoizes a conversion of names, because a newly built string is slow to use as a property key.
 * The cache is never cleared, so use it only for the limited set of names in an app's source.
 */
export function cached<Result>(convert: (name: string) => Result): (name: string) => Result {
  const results = Object.create(null) as Record<string, Result>
  return (name) => (results[name] ??= convert(name))
}

/** Returns the entry of `results` for `key`, and creates it on the first call. */
export function once<Result>(
  results: WeakMap<object, Result>,
  key: object,
  create: () => Result,
): Result {
  let result = results.get(key)
  if (!result) results.set(key, (result = create()))
  return result
}
