import type { Method, Store } from '../types'
import { isRealStore } from '../vuex-internals'
import { withoutProxies } from './data'

const guarded = /* @__PURE__ */ new WeakSet<Store>()

/**
 * Wraps the store's `commit` and `dispatch`, so that a deep model's proxies in a payload are
 * replaced by the store's own objects. Otherwise a mutation could put a proxy in the state.
 */
export function guardPayloads(store: Store): void {
  if (guarded.has(store) || !isRealStore(store)) return
  guarded.add(store)
  for (const name of ['commit', 'dispatch'] as const) {
    const send = store[name] as Method
    store[name] = ((...args: unknown[]) => send(...args.map((arg) => withoutProxies(arg)))) as never
  }
}
