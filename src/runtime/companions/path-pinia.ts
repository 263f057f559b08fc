import { applyChange, createPathMethods } from './path-methods'
import type { PathMethods } from './path-methods'

interface PatchableStore {
  $state: object
  $patch(change: (state: object) => void): void
}

/** Gives each Pinia store the path methods, but for the names that it has itself. */
export function pathStorePiniaPlugin(context: { store: object }): Partial<PathMethods> {
  const store = context.store as PatchableStore
  const methods = createPathMethods(
    () => store.$state,
    (write, change) => {
      let finish!: () => unknown
      // A throw inside `$patch` would leave the store's subscriptions paused.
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
