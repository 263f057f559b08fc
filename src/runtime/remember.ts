interface Branch {
  byObject?: WeakMap<object, Branch>
  byValue?: Map<unknown, Branch>
  result?: unknown
}

/** Numbers and strings can't be held weakly. Forgetting them costs one more render. */
const MAX_VALUES = 20_000

const root: Branch = {}

/** The same result for the same keys, so that Vue sees no changed prop. The first key is an object. */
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

/** For the few names of an app's source. A string that is made anew is slow to use as a key. */
export function cached<Result>(convert: (name: string) => Result): (name: string) => Result {
  const results = Object.create(null) as Record<string, Result>
  return (name) => (results[name] ??= convert(name))
}

/** The result for one object. */
export function once<Result>(
  results: WeakMap<object, Result>,
  key: object,
  create: () => Result,
): Result {
  let result = results.get(key)
  if (!result) results.set(key, (result = create()))
  return result
}
