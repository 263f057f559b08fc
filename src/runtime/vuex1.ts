// Adapters for entries of the `vuex` option that are written as functions in the style of Vuex 1.
import { fail } from './fail'
import { mapValues } from './options'
import type { Container } from './reactivity'
import type { Host, Method, Store } from './types'

type Vuex1Mapping = string[] | Record<string, string | Method>

const asObject = (mapping: Vuex1Mapping): Record<string, string | Method> =>
  Array.isArray(mapping) ? Object.fromEntries(mapping.map((name) => [name, name])) : mapping

/**
 * Converts `getters` into an argument for `mapState`. Each entry is a getter's name or, as in Vuex
 * 1, a function of the state.
 */
export function vuex1Getters(mapping: Vuex1Mapping): Record<string, Method> {
  return mapValues(asObject(mapping), (getter) =>
    typeof getter === 'function'
      ? getter
      : (_: unknown, getters: Container) =>
          getter in getters ? getters[getter] : fail(`The store has no getter "${getter}".`),
  )
}

/**
 * Returns the first argument for an action function of either style. It can be called, like the
 * `dispatch` that `mapActions` passes. It also has the `state` and `dispatch` properties of Vuex 1,
 * where `dispatch` commits a mutation.
 */
function createActionContext(store: Store): Method {
  const dispatch: Method = (...args: Parameters<Store['dispatch']>) => store.dispatch(...args)
  const commit = (type: string, ...payloads: unknown[]): void => {
    if (payloads.length > 1) {
      fail(
        `dispatch("${type}") was given ${payloads.length} payloads, and Vuex now takes one. ` +
          `Pass them in one object.`,
      )
    }
    store.commit(type, payloads[0])
  }
  return Object.defineProperties(dispatch, {
    state: { get: () => store.state },
    dispatch: { value: commit },
  })
}

/**
 * Converts `actions` into an argument for `mapActions`. Each entry is an action's name, or a
 * function in the style of `mapActions` or of Vuex 1.
 */
export function vuex1Actions(mapping: Vuex1Mapping): Record<string, string | Method> {
  return mapValues(asObject(mapping), (action) =>
    typeof action === 'function'
      ? function (this: Host, _: unknown, ...args: unknown[]) {
          return action.call(this, createActionContext(this.$store), ...args)
        }
      : action,
  )
}
