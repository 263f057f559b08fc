// Text tests for the files that may bear on the store's shape without being imported by it.

export const MAY_CREATE_STORE = /\bcreateStore\b|\b(new|extends)\s+(\w+\.)?\w*Store\b/

export const MAY_REGISTER =
  /\bregisterModule\b|\bhotUpdate\b|[sS]tore\.replaceState\b|vuex-router-sync|vuex-module-decorators/

export const MAY_ADD_TO_STORE = new RegExp(
  `${MAY_REGISTER.source}|(?<![\\w$.])local['"]?\\s*[:(,}]`,
)

/** A `commit`, `dispatch`, `getters` or `state` that is handed on, rather than given a name. */
export const mayAliasStore = (text: string): boolean =>
  /store\.(commit|dispatch)\b(?!\(\s*['"{])|store\.(getters|state)\b(?![.[?])|\}\s*=\s*\w*store\b/i.test(
    text,
  ) && /\bexport\s+(const|function|\{)|\b(prototype|globalProperties)\b|\binject\(/.test(text)

/** The store's methods that add to it. */
export const REGISTERS = /^(registerModule|hotUpdate|replaceState)$/

/** A test may well make a store of its own, or a mock. `path` is relative to the root. */
export const hasOwnStore = (path: string, text: string): boolean =>
  NOT_THE_APP.test(path) &&
  (/Store\w*\s*\(|\$store\s*[:,}]/.test(text) || /fixtures|mocks/.test(path))

export const NOT_THE_APP =
  /(^|\/)(tests?|specs?|e2e|cypress|__\w+__|\.storybook|stories)\/|\.(test|spec|cy|stories)\.\w+$/
