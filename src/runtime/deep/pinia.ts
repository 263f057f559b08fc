import { readPath } from '../path'
import type { Place } from '../place'
import type { Key } from '../reactivity'
import type { Method } from '../types'
import { withoutProxies } from './data'
import { copyOnWrite } from './via'

interface ObservableStore {
  $onAction(listener: (call: { args: unknown[] }) => void, isDetached: boolean): void
}

const guardedPiniaStores = /* @__PURE__ */ new WeakSet<ObservableStore>()

/**
 * Returns the `Place` of a deep model whose value is in a Pinia store, and whose writes go to the
 * action `send` that VIA names.
 */
export function deepIn(store: ObservableStore | undefined, path: Key[], send: Method): Place {
  if (store && !guardedPiniaStores.has(store)) {
    guardedPiniaStores.add(store)
    // Replaces proxies in an action's arguments, so that the action can't put one in the state.
    store.$onAction(({ args }) => args.forEach((arg, at) => (args[at] = withoutProxies(arg))), true)
  }
  return copyOnWrite([send, store, JSON.stringify(path)], () => readPath(store, path), send)
}
