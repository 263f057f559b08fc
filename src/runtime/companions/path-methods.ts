// The path methods (`get`, `set`, `push` and so on), shared by the standalone path store and the
// plugins for Vuex and Pinia.
import { fail } from '../fail'
import { assertSafe, deletePath, readPath, writePath } from '../path'
import { deleteKey, hasOwn, isObject, setKey } from '../reactivity'
import type { Container, Key } from '../reactivity'

import { WRITES } from './path-writes'
import type { WriteMethod } from './path-writes'

/**
 * Methods that read and write state at a path such as `user.tags[0]`. The array methods take the
 * path first, and otherwise behave as they do on an array.
 */
export interface PathMethods {
  /** Returns the value at `path`, or undefined if a part of the path is missing. */
  get<Value = unknown>(path: string): Value | undefined
  /** Writes `value` at `path`, and creates the objects and arrays that are missing on the way. */
  set(path: string, value: unknown): void
  /** Writes several paths, given as `{ path: value }`. If one write throws, none is applied. */
  set(values: Record<string, unknown>): void
  /** Negates the value at `path`. */
  toggle(path: string): void
  /** Deletes the key, or removes the array item, at each path. */
  del(path: string | string[]): void
  pop<Item = unknown>(path: string): Item | undefined
  push(path: string, ...items: unknown[]): number
  reverse<Item = unknown>(path: string): Item[]
  shift<Item = unknown>(path: string): Item | undefined
  sort<Item = unknown>(path: string, compare?: (a: Item, b: Item) => number): Item[]
  splice<Item = unknown>(path: string, start: number, count?: number, ...items: Item[]): Item[]
  unshift(path: string, ...items: unknown[]): number
}

/** The arguments of one call of a writing method. On Vuex, this object is the commit's payload. */
export interface PathChange {
  path: unknown
  value?: unknown
  args?: unknown[]
}

/** Splits `a.b[0]['c']` into `['a', 'b', '0', 'c']`. Throws if the path is malformed or unsafe. */
export function splitPath(path: unknown): string[] {
  // The pattern matches a key in brackets, such as `[0]` or `['c']`, which becomes `.0` or `.c`.
  const dotted =
    typeof path === 'string' ? path.replace(/\[(['"]?)([^.[\]]+)\1\](?=[.[]|$)/g, '.$2') : ''
  const keys = dotted.split('.').slice(dotted && (path as string)[0] === '[' ? 1 : 0)
  if (!keys.length || keys.some((key) => !key || /[[\]]/.test(key)) || dotted[0] === '[') {
    fail(`"${String(path)}" is no path. Write one like "a.b[0].c".`)
  }
  assertSafe(keys)
  return keys
}

/** Returns a function that puts `parent[key]` back to what it is at this moment. */
function createUndo(parent: Container, key: Key): () => void {
  const before = parent[key]
  const existed = hasOwn(parent, key)
  // Adding an index or setting `length` also changes an array's other items, so they are saved too.
  const items = Array.isArray(parent) && (!existed || key === 'length') && parent.slice()
  return () => {
    if (existed) setKey(parent, key, before)
    else deleteKey(parent, key)
    if (items) Object.assign(parent, items, { length: items.length })
  }
}

/** Applies one write, or throws and leaves `root` as it was. */
export function applyChange(
  root: object,
  write: WriteMethod,
  { path, value, args = [] }: PathChange,
  parse = splitPath,
): unknown {
  if (write === 'del')
    return [path]
      .flat()
      .map(parse)
      .forEach((keys) => deletePath(root, keys))

  if (write === 'set') {
    const isMap = isObject(path) && !Array.isArray(path)
    const writes = (isMap ? Object.entries(path) : [[path, value]]).map(
      ([text, next]) => [parse(text), next] as const,
    )
    const undos: (() => void)[] = []
    try {
      for (const [keys, next] of writes) {
        writePath(
          root,
          keys,
          next,
          (parent, key) => writes.length > 1 && undos.unshift(createUndo(parent, key)),
        )
      }
    } catch (error) {
      undos.forEach((undo) => undo())
      throw error
    }
    return
  }

  const keys = parse(path)
  const current = readPath(root, keys)
  if (write === 'toggle') return writePath(root, keys, !current)
  if (!Array.isArray(current)) fail(`${write}("${String(path)}") needs an array there.`)
  return (current[write] as (...args: unknown[]) => unknown)(...args)
}

/**
 * Creates the path methods for one store. `getRoot` returns its state, and `carryOut` performs a
 * write in the store's own way, for example as a commit.
 */
export function createPathMethods(
  getRoot: () => object,
  carryOut: (write: WriteMethod, change: PathChange) => unknown,
): PathMethods {
  const methods: Record<string, unknown> = {
    get: (path: string) => readPath(getRoot(), splitPath(path)),
  }
  for (const write of WRITES) {
    methods[write] = (path: unknown, ...args: unknown[]) =>
      carryOut(write, {
        path,
        ...(args.length && (write === 'set' ? { value: args[0] } : { args })),
      })
  }
  return methods as unknown as PathMethods
}
