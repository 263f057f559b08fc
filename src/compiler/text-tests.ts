// Cheap text tests: a file that passes none of them is never parsed.

export const MAY_HAVE_BINDER =
  /\basr[-_]?(?:bi|pa|de)|-bind-(?:state|getter|mutation|action|config)/i

export const MAY_HAVE_OPTION = /\bdefineVuex\b|(?<![\w$.])(?:vuex|local|validators)['"]?\s*[:(,}]/

export const MAY_HAVE_TEMPLATE_SRC = /<template\s[^>]*\bsrc\s*=/

/** What shows that a file uses the syntax even though it doesn't parse. */
export const SURELY_USES_SYNTAX =
  /[\s:]asr-?(?:bind|pass|debug)|\bdefineVuex\s*\(|\bvuex\s*:\s*\{|\blocal\s*\(\s*\)\s*\{/i

export const mayUseSyntax = (text: string): boolean =>
  MAY_HAVE_BINDER.test(text) || MAY_HAVE_OPTION.test(text) || MAY_HAVE_TEMPLATE_SRC.test(text)

export const isIdentifierName = (name: string): boolean =>
  /^[\p{ID_Start}_$][\p{ID_Continue}$\u200C\u200D]*$/u.test(name)

/** The parts of `text` that can make up a name. The joiners and selectors in an emoji are none. */
export const wordsIn = (text: string): string[] =>
  text.match(/(?![\p{M}\p{Cf}\p{Po}])\p{ID_Continue}(?:(?!\p{DI})\p{ID_Continue})*/gu) ?? []
