import { fail } from '../fail'
import { assertSafe, deletePath, readPath, writePath } from '../path'
import { deleteKey, hasOwn, isObject, setKey } from '../reactivity'
import type { Container, Key } from '../reactivity'

import { WRITES } from './path-writes'
import type { WriteMethod } from './path-writes'

export interface PathMethods {
  get<Value = unknown>(path: string): Value | undefined
  set(path: string, value: unknown): void
  set(values: Record<string, unknown>): void
  toggle(path: string): void
  del(path: string | string[]): void
  pop<Item = unknown>(path: string): Item | undefined
  push(path: string, ...items: unknown[]): number
  reverse<Item = unknown>(path: string): Item[]
  shift<Item = unknown>(path: string): Item | undefined
  sort<Item = unknown>(path: string, compare?: (a: Item, b: Item) => number): Item[]
  splice<Item = unknown>(path: string, start: number, count?: number, ...items: Item[]): Item[]
  unshift(path: string, ...items: unknown[]): number
}

/** A write as data, which is also the payload of its Vuex commit. */
export interface PathChange {
  path: unknown
  value?: unknown
  args?: unknown[]
}

export function splitPath(path: unknown): string[] {
  const dotted =
    typeof path === 'string' ? path.replace(/\[(['"]?)([^.[\]]+)\1\](?=[.[]|$)/g, '.$2') : ''
  const keys = dotted.split('.').slice(dotted && (path as string)[0] === '[' ? 1 : 0)
  if (!keys.length || keys.some((key) => !key || /[[\]]/.test(key)) || dotted[0] === '[') {
    fail(`"${String(path)}" is no path. Write one like "a.b[0].c".`)
  }
  assertSafe(keys)
  return keys
}

function wayBack(parent: Container, key: Key): () => void {
  const before = parent[key]
  const existed = hasOwn(parent, key)
  // A write may change an array's length too.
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
          (parent, key) => writes.length > 1 && undos.unshift(wayBack(parent, key)),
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

/** The methods, over whatever holds the state and carries out the writes. */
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
