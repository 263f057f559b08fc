// Helpers for the bindings that Pinia's map helpers can't express: models on nested keys, and
// dynamic store ids, keys and action names.
import { fail, warn } from './fail'
import { readPath, writePath } from './path'
import { writable } from './place'
import type { Place } from './place'
import { hasOwn } from './reactivity'
import type { Container, Key } from './reactivity'
import { remembered } from './remember'
import type { Method } from './types'

type UseStore = (pinia: unknown) => Container

/** Returns the `Place` at `path` inside a Pinia store. */
export const placeIn = (store: Container | undefined, path: Key[]): Place =>
  writable(readPath(store, path), (value) =>
    writePath(store ?? fail(`There is no store to write "${path.join('.')}" to.`), path, value),
  )

/**
 * Returns the store for a dynamic `id`. `stores` maps ids to `useStore` functions, and lists the
 * stores that have the bound name.
 */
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

/**
 * Returns the path inside `store` for keys whose first one is dynamic. A getter or an existing
 * state key is read from the store itself. Any other key goes through `$state`, where a write can
 * add it. That includes the names of actions, and Pinia's own `$…` and `_…` members.
 */
export function keysIn(store: Container | undefined, keys: Key[]): Key[] {
  const [key] = keys
  const isOwn =
    store && !/^[$_]/.test(String(key)) && key in store && typeof store[key] !== 'function'
  return isOwn ? keys : ['$state', ...keys]
}

/** Returns an action bound to its store. The result is cached, so it is the same at each render. */
export const actionOf = (store: Container | undefined, name: string): Method =>
  store?.[name]
    ? remembered([store, store[name]], () => (store[name] as Method).bind(store))
    : () => fail(`The store has no action "${name}".`)
