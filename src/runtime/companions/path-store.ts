import { fail } from '../fail'
import { hasOwn } from '../reactivity'
import { applyChange, createPathMethods, splitPath } from './path-methods'
import type { PathMethods } from './path-methods'
import { reactive } from '../vue'

/**
 * Creates a reactive object with the keys of `state` and the path methods (`get`, `set`, `push` and
 * so on). It needs neither Vuex nor Pinia.
 */
export function createPathStore<State extends object>(
  state: State = {} as State,
): State & PathMethods {
  // On Vue 2, a reader is notified of an object's new keys only if it reached the object through a
  // reactive property. So `get` reads through `holder.store`.
  const holder = reactive({ store: { ...state } as object })
  const { store } = holder
  const refuseMethod = (key: string): void => {
    if (hasOwn(methods, key)) fail(`"${key}" is a method of the path store.`)
  }
  const parse = (path: unknown): string[] => {
    const keys = splitPath(path)
    refuseMethod(keys[0])
    return keys
  }
  const methods = createPathMethods(
    () => holder.store,
    (write, change) => applyChange(store, write, change, parse),
  )
  Object.keys(state).forEach(refuseMethod)
  for (const [name, value] of Object.entries(methods)) Object.defineProperty(store, name, { value })
  return store as State & PathMethods
}
