import { fail } from './fail'
import { mapValues } from './options'
import type { Container } from './reactivity'
import type { Host, Method, Store } from './types'

type Vuex1Mapping = string[] | Record<string, string | Method>

const asObject = (mapping: Vuex1Mapping): Record<string, string | Method> =>
  Array.isArray(mapping) ? Object.fromEntries(mapping.map((name) => [name, name])) : mapping

/** For `mapState`: getters that may be names or, as in Vuex 1, functions of the state. */
export function vuex1Getters(mapping: Vuex1Mapping): Record<string, Method> {
  return mapValues(asObject(mapping), (getter) =>
    typeof getter === 'function'
      ? getter
      : (_: unknown, getters: Container) =>
          getter in getters ? getters[getter] : fail(`The store has no getter "${getter}".`),
  )
}

/** Callable like the `dispatch` of `mapActions`, with the `state` and `dispatch` of Vuex 1. */
function bothConventions(store: Store): Method {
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

/** For `mapActions`: actions that may be names, or functions in either convention. */
export function vuex1Actions(mapping: Vuex1Mapping): Record<string, string | Method> {
  return mapValues(asObject(mapping), (action) =>
    typeof action === 'function'
      ? function (this: Host, _: unknown, ...args: unknown[]) {
          return action.call(this, bothConventions(this.$store), ...args)
        }
      : action,
  )
}
