// Helpers for maps, including `getOrInsert` and `Map.groupBy`, which Node 20 lacks.

interface MapLike<Key, Value> {
  has(key: Key): boolean
  get(key: Key): Value | undefined
  set(key: Key, value: Value): unknown
}

export function getOrInsert<Key, Value>(
  table: MapLike<Key, Value>,
  key: Key,
  create: () => NoInfer<Value>,
): Value {
  if (!table.has(key)) table.set(key, create())
  return table.get(key)!
}

export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  getOrInsert(lists, key, () => []).push(item)
}

export function groupBy<Key, Item>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>()
  for (const item of items) addTo(groups, keyOf(item), item)
  return groups
}

/** Caches `compute` by its argument, in a WeakMap, so that a result is freed with its argument. */
export function memoize<Argument extends object, Result>(
  compute: (argument: Argument) => Result,
): (argument: Argument) => Result {
  const results = new WeakMap<Argument, Result>()
  return (argument) => getOrInsert(results, argument, () => compute(argument))
}
