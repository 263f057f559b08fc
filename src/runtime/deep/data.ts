// Helpers for the data inside a deep model. A "part" is a plain object, array, `Map` or `Set` in
// that data. The child gets a proxy for each part, which turns its writes into commits.
import { childOf } from '../path'
import { isObject } from '../reactivity'
import type { Container, Key } from '../reactivity'
import { isVue2, toRaw } from '../vue'

/** Maps each deep-model proxy to its handler, whose `target` is the store's own object. */
export const originals = /* @__PURE__ */ new WeakMap<object, { target: Container }>()

/** Objects that were assigned through a deep model, and so may be at several paths of the state. */
export const maybeShared = /* @__PURE__ */ new WeakSet<object>()

/**
 * Whether `value` is a plain object or an array. Dates, files, class instances and frozen objects
 * aren't, so a deep model doesn't intercept writes inside them.
 */
export function isPlainData(value: unknown): value is Container {
  if (!isObject(value) || Object.isFrozen(value)) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return Array.isArray(value) || !prototype || prototype === Object.prototype
}

export type Collection = Map<unknown, unknown> | Set<unknown>

export const isCollection = (value: unknown): value is Container =>
  isObject(value) && [Map.prototype, Set.prototype].includes(Object.getPrototypeOf(value) as never)

/** Whether `value` is a part: a container that a deep model wraps in a proxy. */
export const isPart = (value: unknown): value is Container =>
  isPlainData(value) || isCollection(value)

/** Returns the `[key, value]` pairs of a part. The key of a `Set`'s item is its position. */
export function containerEntriesOf(part: Container): [Key, unknown][] {
  if (part instanceof Map) return [...part] as [Key, unknown][]
  if (part instanceof Set) return [...[...part].entries()]
  return Object.keys(part).map((key) => [keyIn(part, key), part[key]])
}

/** Returns the entry of `parent` at `key`, where keys are those of `containerEntriesOf`. */
export function partAt(parent: unknown, key: Key): unknown {
  if (parent instanceof Set) return [...parent][key as number]
  return parent instanceof Map ? parent.get(key) : childOf(parent, key)
}

/** Replaces the entry at `key` in place. Use it only on copies, because it commits nothing. */
export function putAt(copy: Container, key: Key, value: unknown): void {
  if (copy instanceof Map) copy.set(key, value)
  else if (copy instanceof Set) {
    const items = Object.assign([...copy], { [key]: value })
    copy.clear()
    for (const item of items) copy.add(item)
  } else copy[key] = value
}

/**
 * Returns the object behind a deep model's proxy or Vue's. Other values are returned as they are.
 */
export const rawOf = <Value>(value: Value): Value => {
  if (!isObject(value)) return value
  return (isVue2 ? (originals.get(value)?.target ?? value) : toRaw(value)) as Value
}

/** Turns a key such as `'0'` into a number if `container` is an array. Proxy traps get strings. */
export const keyIn = (container: object, key: Key): Key =>
  Array.isArray(container) && key !== 'length' && `${+key}` === `${key}` ? +key : key

export function shallowCopy(source: Container): Container {
  if (source instanceof Map) return new Map(source) as never
  if (source instanceof Set) return new Set(source) as never
  return (Array.isArray(source) ? [...source] : { ...source }) as Container
}

/**
 * Returns `value` with each deep-model proxy in it replaced by the store's own object. Only the
 * containers that hold a proxy are copied. `visit` is called with each part that is reached.
 */
export function withoutProxies<Value>(
  value: Value,
  visit?: (part: object) => void,
  seen: Map<object, unknown> = new Map(),
): Value {
  if (!isPart(value)) return value
  const raw = rawOf(value)
  visit?.(raw)
  if (originals.has(value)) return raw
  if (seen.has(raw)) return (seen.get(raw) ?? value) as Value
  seen.set(raw, undefined)

  let copy: Container | undefined
  for (const [key, given] of containerEntriesOf(raw)) {
    const part = withoutProxies(given, visit, seen)
    if (!Object.is(part, given)) putAt((copy ??= shallowCopy(raw)), key, part)
  }
  seen.set(raw, copy)
  return (copy ?? value) as Value
}

/**
 * Returns the value to store when the child assigns `value`, and marks its parts as maybe shared.
 */
export const toStored = <Value>(value: Value): Value =>
  rawOf(withoutProxies(value, (part) => maybeShared.add(part)))

/**
 * Returns a deep copy of `value` for a commit's payload, which later writes must not alter. The
 * object `changed` is replaced by `draft` wherever it occurs.
 */
export function snapshot(
  value: unknown,
  changed?: object,
  draft?: Container,
  copies: Map<object, Container> = new Map(),
): unknown {
  const raw = rawOf(value)
  if (!isPart(raw)) return value
  let copy = copies.get(raw)
  if (copy) return copy
  copies.set(raw, (copy = shallowCopy(raw === changed ? draft! : raw)))
  for (const [key, part] of containerEntriesOf(copy))
    if (isObject(part)) putAt(copy, key, snapshot(part, changed, draft, copies))
  return copy
}

/**
 * Returns the raw values along `path`, starting with `root`. Those past a missing key are
 * undefined.
 */
export function partsAlong(root: unknown, path: Key[]): unknown[] {
  const parts = [rawOf(root)]
  for (const key of path) parts.push(rawOf(partAt(parts[parts.length - 1], key)))
  return parts
}

/** Searches `root`, and returns every path at which `target` is found. */
export function pathsTo(root: unknown, target: object): Key[][] {
  const paths: Key[][] = []
  const path: Key[] = []
  const above = new Set<unknown>()
  function search(part: unknown): void {
    if (part === target) return void paths.push([...path])
    if (!isPart(part) || above.has(part)) return
    above.add(part)
    for (const [key, inner] of containerEntriesOf(part)) {
      path.push(key)
      search(rawOf(inner))
      path.pop()
    }
    above.delete(part)
  }
  search(rawOf(root))
  return paths
}
