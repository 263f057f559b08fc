// Cheap tests of a file's text. The compiler parses a file only if `mayUseSyntax` accepts it.

/** Matches the start of a binder, also a misspelled one such as `asr_bind` or `ars-bind-state`. */
export const MAY_HAVE_BINDER =
  /\basr[-_]?(?:bi|pa|de)|-bind-(?:state|getter|mutation|action|config)/i

/** Matches `defineVuex`, or one of our options as an object's key, as in `vuex:` or `local(`. */
export const MAY_HAVE_OPTION = /\bdefineVuex\b|(?<![\w$.])(?:vuex|local|validators)['"]?\s*[:(,}]/

export const MAY_HAVE_TEMPLATE_SRC = /<template\s[^>]*\bsrc\s*=/

/** Matches text that certainly is our syntax. It is used for a file that doesn't parse. */
export const SURELY_USES_SYNTAX =
  /[\s:]asr-?(?:bind|pass|debug)|\bdefineVuex\s*\(|\bvuex\s*:\s*\{|\blocal\s*\(\s*\)\s*\{/i

export const mayUseSyntax = (text: string): boolean =>
  MAY_HAVE_BINDER.test(text) || MAY_HAVE_OPTION.test(text) || MAY_HAVE_TEMPLATE_SRC.test(text)

export const isIdentifierName = (name: string): boolean =>
  /^[\p{ID_Start}_$][\p{ID_Continue}$\u200C\u200D]*$/u.test(name)

/**
 * Splits `text` into the words that can be part of an identifier. Invisible characters, such as the
 * joiners and variation selectors of an emoji, are left out.
 */
export const wordsIn = (text: string): string[] =>
  text.match(/(?![\p{M}\p{Cf}\p{Po}])\p{ID_Continue}(?:(?!\p{DI})\p{ID_Continue})*/gu) ?? []
