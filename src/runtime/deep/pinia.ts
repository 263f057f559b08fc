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

/** A deep model with VIA, whose value is in a Pinia store. */
export function deepIn(store: ObservableStore | undefined, path: Key[], send: Method): Place {
  if (store && !guardedPiniaStores.has(store)) {
    guardedPiniaStores.add(store)
    // A part that is given to an action arrives as the store's own object.
    store.$onAction(({ args }) => args.forEach((arg, at) => (args[at] = withoutProxies(arg))), true)
  }
  return copyOnWrite([send, store, JSON.stringify(path)], () => readPath(store, path), send)
}
