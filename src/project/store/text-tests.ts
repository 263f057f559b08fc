// Text tests for the files that may bear on a store. Each only skips what surely doesn't.
import { escapeRegExp } from '../../syntax/text'

export const MAY_CREATE_STORE = /\bcreate\w*Store\b|\b(new|extends)\s+(\w+\.)?\w*Store\b/

export const MAY_DEFINE_PINIA_STORE = /\bdefineStore\s*[(<]|\bdefineStore\s+as\b/

export const MAY_REGISTER = /\bregisterModule\b|\bhotUpdate\b|[sS]tore\.replaceState\b/

export const MAY_REPLACE_STATE = /(?<![hH]istory)\.replaceState\(/

export const MAY_REPLAY_COMMITS =
  /\bcommit\(\s*(['"]asr\/set|([\w$]+\.)*(type|mutation)\b)|vuex-(shared-mutations|undo-redo)/

export const MAY_HAVE_LOCAL = /(?<![\w$.])local['"]?\s*[:(,}]/

export const MAY_INSTALL_STORE =
  /\bnew\s+Vue\s*\(\s*\{[^]*\bstore\b|\.use\s*\(\s*\w*store\b|\$store\s*=[^=]/i

export const MAY_USE_VUEX = /['"]vuex['"]|\$store\b/

export const MAY_EXPORT_AN_IMPORT =
  /\bexport\s*[*{]|\bexport\s+(default|(const|let)\s[^=]+=)\s*[\w$.]+\s*(;|$)/m

/** A part of the store that is handed on, rather than given a name. */
const HANDED_ON =
  /store\.(commit|dispatch)\b(?!\(\s*['"{])|store\.(getters|state)\b(?![.[?])|\}\s*=\s*\w*store\b|\bexport const [^=]+=\s*(\w*store\.state\b|(createNamespacedHelpers|namespace)\()/i

export const mayAliasStore = (text: string): boolean =>
  /pinia\.use\([^]*store/i.test(text) ||
  (HANDED_ON.test(text) &&
    /\bexport\s+(const|function|\{)|\b(prototype|globalProperties)\b|\binject\(/.test(text))

/** A call that is given a part of the store. Its group is the variable that it is made on. */
export const HANDING_CALL =
  /(?<![\w$.])([\w$]+)(?:\.[\w$]+)?\([^()]{0,200}?(?<![\w'"/])(?:[\w$]*store|(?:root)?(?:state|getters)|commit|dispatch|context|ctx)\b(?![('"/])/gi

/** A test may well make a store of its own, or a mock. `path` is from the project's root. */
export const mayHaveOwnStore = (path: string, text: string): boolean =>
  /Store\w*\s*\(|\$store\s*[:,}]/.test(text) || /fixtures|mocks/.test(path)

/** Each word that stands where a store's name may be defined. */
export const DEFINED_WORD =
  /(?<![\w$.'"`/-])[A-Za-z_$][\w$]*|(?<=\.)[\w$]+(?=\s*=[^=])|(?<=['"])[\w$-]+(?=['"]\s*\]?\s*[:(])|(?<=(=|:|set\(\w+,)\s*['"])[\w$-]+(?=['"])/g

export const MAY_HOLD_MODULE = /\b(state|getters|mutations|actions|commit|store)\b/i

const MAKES_MAP = String.raw`(\bnew Map|\bMap\.groupBy)\b`
export const MAY_MAKE_MAP = new RegExp(MAKES_MAP)

/** For a file that makes a `Map`, and either has that key, or commits, or hands the `Map` on. */
export function mayStoreMapAt(key: string): RegExp {
  const way = String.raw`\b(${escapeRegExp(key)}|commit|dispatch)\b|(return|=>|[(,])\s*${MAKES_MAP}`
  return new RegExp(`^(?=[^]*${MAKES_MAP})(?=[^]*(${way}))`)
}
