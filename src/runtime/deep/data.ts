// The plain objects and arrays that a deep model is made of.
import { childOf } from '../path'
import { isObject } from '../reactivity'
import type { Container, Key } from '../reactivity'
import { isVue2, toRaw } from '../vue'

/** By the proxy that a deep model hands out, the store's own object. */
export const originals = /* @__PURE__ */ new WeakMap<object, Container>()

/** Objects that an assignment may have put in a second place. */
export const maybeShared = /* @__PURE__ */ new WeakSet<object>()

/** Dates, files, class instances and frozen objects are values: nothing inside them is watched. */
export function isPlain(value: unknown): value is Container {
  if (!isObject(value) || Object.isFrozen(value)) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return Array.isArray(value) || !prototype || prototype === Object.prototype
}

/** Without our proxy, and without Vue's. */
export const rawOf = <Value>(value: Value): Value =>
  (isObject(value) ? (isVue2 ? (originals.get(value) ?? value) : toRaw(value)) : value) as Value

export const keyIn = (container: object, key: Key): Key =>
  Array.isArray(container) && key !== 'length' && `${+key}` === `${key}` ? +key : key

export const shallowCopy = (source: Container): Container =>
  (Array.isArray(source) ? [...source] : { ...source }) as Container

/** `value` with the store's own objects for our proxies. Only what holds one is copied. */
export function withoutProxies<Value>(
  value: Value,
  visit?: (part: object) => void,
  seen: Map<object, unknown> = new Map(),
): Value {
  if (!isPlain(value)) return value
  const raw = rawOf(value)
  visit?.(raw)
  if (originals.has(value)) return raw
  if (seen.has(raw)) return (seen.get(raw) ?? value) as Value
  seen.set(raw, undefined)

  let copy: Container | undefined
  for (const key of Object.keys(raw)) {
    const part = withoutProxies(raw[key], visit, seen)
    if (!Object.is(part, raw[key])) (copy ??= shallowCopy(raw))[key] = part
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
  if (!isPlain(raw)) return value
  let copy = copies.get(raw)
  if (copy) return copy
  copies.set(raw, (copy = shallowCopy(raw === changed ? draft! : raw)))
  for (const key of Object.keys(copy)) copy[key] = snapshot(copy[key], changed, draft, copies)
  return copy
}

/** The objects from `root` down `path`, as far as there are any. */
export function partsAlong(root: unknown, path: Key[]): unknown[] {
  const parts = [rawOf(root)]
  for (const key of path) parts.push(rawOf(childOf(parts[parts.length - 1], key)))
  return parts
}

/** Each place below `root` that holds `target`. */
export function pathsTo(root: unknown, target: object): Key[][] {
  const paths: Key[][] = []
  const path: Key[] = []
  const above = new Set<unknown>()
  function search(part: unknown): void {
    if (part === target) return void paths.push([...path])
    if (!isPlain(part) || above.has(part)) return
    above.add(part)
    for (const key of Object.keys(part)) {
      path.push(keyIn(part, key))
      search(rawOf(part[key]))
      path.pop()
    }
    above.delete(part)
  }
  search(rawOf(root))
  return paths
}
