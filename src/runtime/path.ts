import { fail } from './fail'
import { deleteKey, hasOwn, isIndex, isObject, setKey } from './reactivity'
import type { Container, Key } from './reactivity'

/** Strict mode, Vue 2 and JSON all visit every hole of an array. */
const MAX_ARRAY_GAP = 100_000

/** The keys in a changing part of a binder's path, which may hold several: `User/Settings`. */
export const keysOf = (part: unknown): Key[] =>
  part == null ? [part as never] : (String(part).match(/[^/.[\]]+/g) ?? [])

export function assertSafe(path: readonly Key[]): void {
  path.forEach((given, at) => {
    const key = String(given)
    if (key === '__proto__' || (key === 'prototype' && String(path[at - 1]) === 'constructor')) {
      fail(`The key "${key}" is refused in the path "${path.join('.')}".`)
    }
  })
}

// What every object inherits, such as `toString`, is shared and no part of the state.
const childOf = (parent: unknown, key: Key): unknown =>
  parent == null || (key in Object.prototype && !hasOwn(parent, key))
    ? undefined
    : (parent as Container)[key]

export function readPath(root: unknown, path: readonly Key[]): unknown {
  assertSafe(path)
  return path.reduce(childOf, root)
}

/** Creates what is missing and changes the state in one step. Returns the way back. */
export function writePath(root: object, path: readonly Key[], value: unknown): () => void {
  assertSafe(path)
  if (!path.length || path.some((key) => key == null)) {
    fail(`The path "${path.map(String).join('.')}" lacks a key.`)
  }

  let parent = root as Container
  let depth = 0
  for (let next; depth < path.length - 1 && isObject((next = childOf(parent, path[depth])));) {
    parent = next
    depth++
  }

  const branch = path.slice(depth + 1).reduceRight((inner, key) => {
    const outer = isIndex(key) && +key <= MAX_ARRAY_GAP ? [] : {}
    return Object.assign(outer, { [key]: inner })
  }, value)

  const key = path[depth]
  const length = Array.isArray(parent) ? parent.length : undefined
  if (length !== undefined && Number(key === 'length' ? branch : key) > length + MAX_ARRAY_GAP) {
    fail(`The path "${path.join('.')}" is too far past the end of its array.`)
  }

  const existed = hasOwn(parent, key)
  const before = parent[key]
  const dropped = key === 'length' && Array.isArray(parent) && parent.slice()
  setKey(parent, key, branch)
  return () => {
    if (dropped) Object.assign(parent, dropped)
    if (existed) setKey(parent, key, before)
    else deleteKey(parent, key)
    if (length !== undefined) parent.length = length
  }
}

export function deletePath(root: object, path: readonly Key[]): void {
  const parent = readPath(root, path.slice(0, -1))
  const key = path[path.length - 1]
  if (Array.isArray(parent) && isIndex(key)) parent.splice(+key, 1)
  else if (isObject(parent)) deleteKey(parent, key)
}
