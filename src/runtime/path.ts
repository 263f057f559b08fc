// Reads and writes nested state by a list of keys.
import { fail, warn } from './fail'
import { keyMeantBy } from './near-miss'
import { deleteKey, hasOwn, isIndex, isObject, setKey } from './reactivity'
import type { Container, Key } from './reactivity'

/**
 * How far past an array's end a write may go. Vuex's strict mode, Vue 2 and JSON all visit every
 * hole of an array, so a huge index would hang the page.
 */
const MAX_ARRAY_GAP = 100_000

/**
 * Splits the value of a dynamic part of a binder's path into keys: `'User/Settings'` or `'a.b[0]'`
 * holds several. Null and undefined are kept, so that a write to the path throws.
 */
export function indexOrKeys(part: unknown): Key[] {
  if (part == null) return [part as never]
  return Number.isInteger(part) ? [String(part)] : (String(part).match(/[^/.[\]]+/g) ?? [])
}

/**
 * Throws if `path` contains `__proto__` or `constructor.prototype`, to prevent prototype pollution.
 */
export function assertSafe(path: readonly Key[]): void {
  for (let at = 0; at < path.length; at++) {
    // A key is converted first, because a non-string such as the array `['__proto__']` names the
    // same property as its text does.
    const key = String(path[at])
    if (key === '__proto__' || (key === 'prototype' && path[at - 1] == 'constructor')) {
      fail(`The key "${key}" is refused in the path "${path.join('.')}".`)
    }
  }
}

/** Returns `parent[key]`, or the entry of a `Map`. Returns undefined if `parent` is nullish. */
export function childOf(parent: unknown, key: Key): unknown {
  if (parent instanceof Map && key !== 'size') return parent.get(key)
  // Methods inherited from `Object.prototype`, such as `toString`, are no part of the state.
  const child = (parent as Container | undefined)?.[key]
  return typeof child === 'function' && key in Object.prototype && !hasOwn(parent!, key)
    ? undefined
    : child
}

export function readPath(root: unknown, path: readonly Key[]): unknown {
  assertSafe(path)
  return path.reduce(childOf, root)
}

/**
 * Writes `value` at `path`, and creates missing objects and arrays. The missing parts are built
 * first, so the state changes at just one key. `beforeSet` is called with that key and its parent.
 */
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
  // Ignores a number that is no index (`-1`, `1.5`, `NaN`), such as the result of a failed
  // `indexOf`. The array would otherwise gain a property of that name.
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

/**
 * Warns if a write adds a key that resembles an existing one. A model creates missing keys, so a
 * typo would otherwise go unnoticed.
 */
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
