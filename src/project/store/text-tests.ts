// Quick text tests for files that may matter to a store. They avoid parsing the other files, and
// are meant to err on the side of matching.
import { escapeRegExp } from '../../syntax/text'

/** Matches `createStore`, `createDirectStore`, `new Vuex.Store` and `extends Store`. */
export const MAY_CREATE_STORE = /\bcreate\w*Store\b|\b(new|extends)\s+(\w+\.)?\w*Store\b/

/** Matches `defineStore(`, `defineStore<` and a renaming import, `defineStore as`. */
export const MAY_DEFINE_PINIA_STORE = /\bdefineStore\s*[(<]|\bdefineStore\s+as\b/

/** Matches the methods that can add names to an existing Vuex store. */
export const MAY_REGISTER = /\bregisterModule\b|\bhotUpdate\b|[sS]tore\.replaceState\b/

/** Matches `store.replaceState(`, but not `history.replaceState(`. */
export const MAY_REPLACE_STATE = /(?<![hH]istory)\.replaceState\(/

/**
 * Matches a replay of recorded mutations, as in `commit(mutation.type`, or a plugin that does so.
 */
export const MAY_REPLAY_COMMITS =
  /\bcommit\(\s*(['"]asr\/set|([\w$]+\.)*(type|mutation)\b)|vuex-(shared-mutations|undo-redo)/

/** Matches the `local` option of a component, as in `local() {` or `local: …`. */
export const MAY_HAVE_LOCAL = /(?<![\w$.])local['"]?\s*[:(,}]/

/** Matches `new Vue({ store })`, `app.use(store)` and `$store = …`. */
export const MAY_INSTALL_STORE =
  /\bnew\s+Vue\s*\(\s*\{[^]*\bstore\b|\.use\s*\(\s*\w*store\b|\$store\s*=[^=]/i

export const MAY_USE_VUEX = /['"]vuex['"]|\$store\b/

/**
 * Matches a possible re-export: `export *`, `export {`, `export default a` or `export const b = a`.
 */
export const MAY_EXPORT_AN_IMPORT =
  /\bexport\s*[*{]|\bexport\s+(default|(const|let)\s[^=]+=)\s*[\w$.]+\s*(;|$)/m

/**
 * Matches a part of the store that is used as a value rather than with a literal name, as in
 * `send = store.dispatch`, `{ commit } = store` or `export const cart = namespace('cart')`.
 */
const HANDED_ON =
  /store\.(commit|dispatch)\b(?!\(\s*['"{])|store\.(getters|state)\b(?![.[?])|\}\s*=\s*\w*store\b|\bexport const [^=]+=\s*(\w*store\.state\b|(createNamespacedHelpers|namespace)\()/i

/**
 * Whether a file may make a part of the store available under another name: as an export, as a
 * global property, through Nuxt's `inject`, or in a Pinia plugin.
 */
export const mayAliasStore = (text: string): boolean =>
  /pinia\.use\([^]*store/i.test(text) ||
  (HANDED_ON.test(text) &&
    /\bexport\s+(const|function|\{)|\b(prototype|globalProperties)\b|\binject\(/.test(text))

/**
 * Matches a call that is passed a part of the store, such as `load(commit)` or `api.load(store)`.
 * The group captures the variable at the start: `load` or `api`.
 */
export const HANDING_CALL =
  /(?<![\w$.])([\w$]+)(?:\.[\w$]+)?\([^()]{0,200}?(?<![\w'"/])(?:[\w$]*store|(?:root)?(?:state|getters)|commit|dispatch|context|ctx)\b(?![('"/])/gi

/** Whether a test may create its own store or a mock. `path` is relative to the project's root. */
export const mayHaveOwnStore = (path: string, text: string): boolean =>
  /Store\w*\s*\(|\$store\s*[:,}]/.test(text) || /fixtures|mocks/.test(path)

/**
 * Matches each word that may define a store name: a bare identifier, an assigned property
 * (`a.word = …`), a quoted key (`'word': …`) or a string value (`= 'word'`).
 */
export const DEFINED_WORD =
  /(?<![\w$.'"`/-])[A-Za-z_$][\w$]*|(?<=\.)[\w$]+(?=\s*=[^=])|(?<=['"])[\w$-]+(?=['"]\s*\]?\s*[:(])|(?<=(=|:|set\(\w+,)\s*['"])[\w$-]+(?=['"])/g

export const MAY_HOLD_MODULE = /\b(state|getters|mutations|actions|commit|store)\b/i

const MAKES_MAP = String.raw`(\bnew Map|\bMap\.groupBy)\b`
export const MAY_MAKE_MAP = new RegExp(MAKES_MAP)

/**
 * Builds a pattern for files that may put a `Map` in the state under `key`. Such a file creates a
 * `Map`, and also mentions the key, commits, dispatches, or returns or passes the `Map`.
 */
export function mayStoreMapAt(key: string): RegExp {
  const way = String.raw`\b(${escapeRegExp(key)}|commit|dispatch)\b|(return|=>|[(,])\s*${MAKES_MAP}`
  return new RegExp(`^(?=[^]*${MAKES_MAP})(?=[^]*(${way}))`)
}
