// The plain objects, arrays, maps and sets that a deep model is made of.
import { childOf } from '../path'
import { isObject } from '../reactivity'
import type { Container, Key } from '../reactivity'
import { isVue2, toRaw } from '../vue'

/** By the proxy that a deep model hands out, the store's own object. */
export const originals = /* @__PURE__ */ new WeakMap<object, { target: Container }>()

/** Objects that an assignment may have put in a second place. */
export const maybeShared = /* @__PURE__ */ new WeakSet<object>()

/** Dates, files, class instances and frozen objects are values: nothing inside them is watched. */
export function isPlainData(value: unknown): value is Container {
  if (!isObject(value) || Object.isFrozen(value)) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return Array.isArray(value) || !prototype || prototype === Object.prototype
}

export type Collection = Map<unknown, unknown> | Set<unknown>

export const isCollection = (value: unknown): value is Container =>
  isObject(value) && [Map.prototype, Set.prototype].includes(Object.getPrototypeOf(value) as never)

/** Whether a deep model hands it out as a proxy. */
export const isPart = (value: unknown): value is Container =>
  isPlainData(value) || isCollection(value)

/** An item of a `Set` has its position for a key. */
export function containerEntriesOf(part: Container): [Key, unknown][] {
  if (part instanceof Map) return [...part] as [Key, unknown][]
  if (part instanceof Set) return [...[...part].entries()]
  return Object.keys(part).map((key) => [keyIn(part, key), part[key]])
}

export function partAt(parent: unknown, key: Key): unknown {
  if (parent instanceof Set) return [...parent][key as number]
  return parent instanceof Map ? parent.get(key) : childOf(parent, key)
}

/** Replaces an entry of a copy. */
export function putAt(copy: Container, key: Key, value: unknown): void {
  if (copy instanceof Map) copy.set(key, value)
  else if (copy instanceof Set) {
    const items = Object.assign([...copy], { [key]: value })
    copy.clear()
    for (const item of items) copy.add(item)
  } else copy[key] = value
}

/** Without our proxy, and without Vue's. */
export const rawOf = <Value>(value: Value): Value =>
  (isObject(value)
    ? isVue2
      ? (originals.get(value)?.target ?? value)
      : toRaw(value)
    : value) as Value

export const keyIn = (container: object, key: Key): Key =>
  Array.isArray(container) && key !== 'length' && `${+key}` === `${key}` ? +key : key

export function shallowCopy(source: Container): Container {
  if (source instanceof Map) return new Map(source) as never
  if (source instanceof Set) return new Set(source) as never
  return (Array.isArray(source) ? [...source] : { ...source }) as Container
}

/** `value` with the store's own objects for our proxies. Only what holds one is copied. */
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

/** What an assignment of `value` puts in the store. */
export const toStored = <Value>(value: Value): Value =>
  rawOf(withoutProxies(value, (part) => maybeShared.add(part)))

/** A copy that later writes don't reach, with `draft` wherever `changed` is. */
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

/** The objects from `root` down `path`, as far as there are any. */
export function partsAlong(root: unknown, path: Key[]): unknown[] {
  const parts = [rawOf(root)]
  for (const key of path) parts.push(rawOf(partAt(parts[parts.length - 1], key)))
  return parts
}

/** Each place below `root` that holds `target`. */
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
