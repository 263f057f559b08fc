import { applyChange, createPathMethods } from './path-methods'
import type { PathMethods } from './path-methods'

interface PatchableStore {
  $state: object
  $patch(change: (state: object) => void): void
}

/**
 * A Pinia plugin that adds the path methods (`get`, `set`, `push` and so on) to each store. A
 * method is left out if the store already has a member of that name.
 */
export function pathStorePiniaPlugin(context: { store: object }): Partial<PathMethods> {
  const store = context.store as PatchableStore
  const methods = createPathMethods(
    () => store.$state,
    (write, change) => {
      let finish!: () => unknown
      // An error is rethrown only after `$patch` has returned, because throwing inside it would
      // leave the store's subscriptions paused.
      store.$patch((state) => {
        try {
          const result = applyChange(state, write, change)
          finish = () => result
        } catch (error) {
          finish = () => {
            throw error
          }
        }
      })
      return finish()
    },
  )
  return Object.fromEntries(Object.entries(methods).filter(([name]) => !(name in store)))
}
