import type { Method, Store } from '../types'
import { isRealStore } from '../vuex-internals'
import { withoutProxies } from './data'

const guarded = /* @__PURE__ */ new WeakSet<Store>()

/** A part of a deep model that is committed or dispatched arrives as the store's own object. */
export function guardPayloads(store: Store): void {
  if (guarded.has(store) || !isRealStore(store)) return
  guarded.add(store)
  for (const name of ['commit', 'dispatch'] as const) {
    const send = store[name] as Method
    store[name] = ((...args: unknown[]) => send(...args.map((arg) => withoutProxies(arg)))) as never
  }
}
