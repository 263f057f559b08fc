import type { Store } from '../types'
import { ensureMutation } from '../vuex-internals'
import { applyChange, createPathMethods } from './path-methods'
import type { PathChange } from './path-methods'
import { WRITES } from './path-writes'
import type { WriteMethod } from './path-writes'

/**
 * A Vuex plugin that adds the path methods (`get`, `set`, `push` and so on) to the store. Each
 * write commits a mutation that has the method's name.
 */
export function pathStoreVuexPlugin(given: object): void {
  const store = given as Store
  // `commit` returns nothing, so the mutation leaves its result here, keyed by its payload.
  const results = new WeakMap<PathChange, unknown>()
  const ensure = (write: WriteMethod): void =>
    ensureMutation(store, write, (_, change: PathChange) => {
      results.set(change, applyChange(store.state, write, change))
    })

  WRITES.forEach(ensure)
  const methods = createPathMethods(
    () => store.state,
    (write, change) => {
      ensure(write)
      store.commit(write, change)
      return results.get(change)
    },
  )
  Object.assign(store, methods)
}
