// Cheap text tests for hand-written Vuex.

/** What shows that a file is Vuex's even though it doesn't parse. */
export const SURELY_USES_STORE =
  /\$store\b|\bmap(State|WritableState|Getters|Mutations|Actions)\b|['"]vuex(-[\w-]+)?['"]/

const MAY_USE_STORE =
  /\.\s*state\b|((?<!-bind-)getters|commit|dispatch|\$\w+state|rootState)\b|\(\s*state\s*[,):]|\bstate\s*=>|(?<![\w/.-])(use)?store\s*[.,()}[]/i

export const mayUseStore = (text: string): boolean =>
  SURELY_USES_STORE.test(text) ||
  MAY_USE_STORE.test(text) ||
  (/store/i.test(text) && /\bstate\b/.test(text))

const PARAMETERS = /\([^()]*\)\s*(\{|=>)|\{[^{}]*\}\s*=/g
export const STORE_AS_VALUE = /[(,{:[]\s*[\w$.]*store(\(\))?\s*[,)}\]]/i

/** Whether the store may be an argument, or in an object that is one. */
export const mayHandStoreOn = (text: string): boolean =>
  STORE_AS_VALUE.test(text) && STORE_AS_VALUE.test(text.replace(PARAMETERS, ''))
