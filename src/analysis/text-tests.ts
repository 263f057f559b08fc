// Cheap text tests for hand-written Vuex code. They spare the parsing of files that have none.

/**
 * Matches `$store`, a map helper such as `mapState`, or a request such as `'vuex'` or
 * `'vuex-class'`. A file with one of those surely uses a store, so the check reports it if it
 * doesn't parse.
 */
export const SURELY_USES_STORE =
  /\$store\b|\bmap(State|WritableState|Getters|Mutations|Actions)\b|['"]vuex(-[\w-]+)?['"]/

/**
 * Matches weaker signs, such as `.state`, `commit`, `(state)`, `state =>`, `store.` or `useStore(`.
 */
const MAY_USE_STORE =
  /\.\s*state\b|((?<!-bind-)getters|commit|dispatch|\$\w+state|rootState)\b|\(\s*state\s*[,):]|\bstate\s*=>|(?<![\w/.-])(use)?store\s*[.,()}[]/i

export const mayUseStore = (text: string): boolean =>
  SURELY_USES_STORE.test(text) ||
  MAY_USE_STORE.test(text) ||
  (/store/i.test(text) && /\bstate\b/.test(text))

/** Matches a parameter list or a destructuring pattern, such as `(store) =>` or `{ store } =`. */
const PARAMETERS = /\([^()]*\)\s*(\{|=>)|\{[^{}]*\}\s*=/g

/** Matches a store in a list or an object, as in `sync(store, router)` or `{ store }`. */
export const STORE_AS_VALUE = /[(,{:[]\s*[\w$.]*store(\(\))?\s*[,)}\]]/i

/** Whether the text may pass the store as an argument, directly or inside an object. */
export const mayHandStoreOn = (text: string): boolean =>
  STORE_AS_VALUE.test(text) && STORE_AS_VALUE.test(text.replace(PARAMETERS, ''))
