// What Pinia's own helpers don't do: nested models, and names that change.
import { fail, warn } from './fail'
import { readPath, writePath } from './path'
import { writable } from './place'
import type { Place } from './place'
import { hasOwn } from './reactivity'
import type { Container, Key } from './reactivity'
import { remembered } from './remember'
import type { Method } from './types'

type UseStore = (pinia: unknown) => Container

export const placeIn = (store: Container | undefined, path: Key[]): Place =>
  writable(readPath(store, path), (value) =>
    writePath(store ?? fail(`There is no store to write "${path.join('.')}" to.`), path, value),
  )

/** The store that a changing id names, of those that have what is bound. */
export function storeNamed(
  id: string | undefined,
  stores: Record<string, UseStore>,
  pinia: unknown,
): Container | undefined {
  if (hasOwn(stores, id!)) return stores[id!](pinia)
  if (process.env.NODE_ENV !== 'production' && id != null)
    warn(
      `A binder names the store "${id}", and only these have its name: ${Object.keys(stores).join(', ')}.`,
    )
  return undefined
}

/** A changing key may name a getter, or a key that the state doesn't have yet. */
export function keysIn(store: Container | undefined, keys: Key[]): Key[] {
  const [key] = keys
  const isOwn =
    store && !/^[$_]/.test(String(key)) && key in store && typeof store[key] !== 'function'
  return isOwn ? keys : ['$state', ...keys]
}

/** With its `this`, and the same function at each render. */
export const actionOf = (store: Container | undefined, name: string): Method =>
  store?.[name]
    ? remembered([store, store[name]], () => (store[name] as Method).bind(store))
    : () => fail(`The store has no action "${name}".`)
