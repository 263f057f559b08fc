import { fail, warn } from './fail'
import { keyMeantBy } from './near-miss'
import { deleteKey, hasOwn, isIndex, isObject, setKey } from './reactivity'
import type { Container, Key } from './reactivity'

/** Strict mode, Vue 2 and JSON all visit every hole of an array. */
const MAX_ARRAY_GAP = 100_000

/** The keys in a changing part of a binder's path, which may hold several: `User/Settings`. */
export function indexOrKeys(part: unknown): Key[] {
  if (part == null) return [part as never]
  return Number.isInteger(part) ? [String(part)] : (String(part).match(/[^/.[\]]+/g) ?? [])
}

export function assertSafe(path: readonly Key[]): void {
  for (let at = 0; at < path.length; at++) {
    // A key may be anything that turns into that text.
    const key = String(path[at])
    if (key === '__proto__' || (key === 'prototype' && path[at - 1] == 'constructor')) {
      fail(`The key "${key}" is refused in the path "${path.join('.')}".`)
    }
  }
}

export function childOf(parent: unknown, key: Key): unknown {
  if (parent instanceof Map && key !== 'size') return parent.get(key)
  // What every object inherits, such as `toString`, is shared and no part of the state.
  const child = (parent as Container | undefined)?.[key]
  return typeof child === 'function' && key in Object.prototype && !hasOwn(parent!, key)
    ? undefined
    : child
}

export function readPath(root: unknown, path: readonly Key[]): unknown {
  assertSafe(path)
  return path.reduce(childOf, root)
}

/** Creates what is missing, and changes the state at one key. `beforeSet` is told which. */
export function writePath(
  root: object,
  path: readonly Key[],
  value: unknown,
  beforeSet?: (parent: Container, key: Key) => void,
): void {
  assertSafe(path)
  if (!path.length || path.some((key) => key == null)) {
    fail(`The path "${path.map(String).join('.')}" lacks a key.`)
  }

  let parent = root as Container
  let depth = 0
  for (; depth < path.length - 1; depth++) {
    const next = childOf(parent, path[depth])
    if (!isObject(next)) break
    parent = next
  }
  for (let at = path.length - 1; at > depth; at--) {
    const key = path[at]
    value = Object.assign(isIndex(key) && +key <= MAX_ARRAY_GAP ? [] : {}, { [key]: value })
  }

  const key = path[depth]
  // As after `indexOf` has found nothing. An array would take "-1" for a property.
  if (Array.isArray(parent) && !isIndex(key) && /^(-?\d|NaN$)/.test(key as string)) {
    if (process.env.NODE_ENV !== 'production')
      warn(`The write to "${path.join('.')}" was ignored, as ${key} is no index of an array.`)
    return
  }
  if (process.env.NODE_ENV !== 'production') warnOfTypo(parent, path.slice(0, depth + 1))
  const index = Number(key === 'length' ? value : key)
  if (index > MAX_ARRAY_GAP && Array.isArray(parent) && index > parent.length + MAX_ARRAY_GAP) {
    fail(`The path "${path.join('.')}" is too far past the end of its array.`)
  }
  beforeSet?.(parent, key)
  if (parent instanceof Map) parent.set(key, value)
  else setKey(parent, key, value)
}

/** A model creates a key that is missing, so a misspelt one would go unnoticed. */
function warnOfTypo(parent: Container, path: readonly Key[]): void {
  const key = String(path[path.length - 1])
  const meant = !(key in parent) && keyMeantBy(key, Object.keys(parent))
  if (meant) warn(`A write has added the key "${path.join('.')}". Did you mean "${meant}"?`)
}

export function deletePath(root: object, path: readonly Key[]): void {
  const parent = readPath(root, path.slice(0, -1))
  const key = path[path.length - 1]
  if (Array.isArray(parent) && isIndex(key)) parent.splice(+key, 1)
  else if (isObject(parent)) deleteKey(parent, key)
}
