// Whether a file is ours, as far as its text tells.
import { mayUseStore, SURELY_USES_STORE } from '../check/text-tests'
import { mayUseSyntax, SURELY_USES_SYNTAX } from '../compiler/text-tests'
import { AsrError } from '../diagnostics/diagnostic'
import type { Diagnostic } from '../diagnostics/diagnostic'
import { internalError } from '../diagnostics/source'
import type { KnownFile } from '../files/known'

/** A file that merely has a word such as "local" or "state" in it may well be nothing of ours. */
export type Likelihood = 'no' | 'maybe' | 'sure'

export interface Relevance {
  /** Whether it has binders or our options. */
  syntax: Likelihood
  /** Whether it has hand-written Vuex. */
  vuex: Likelihood
}

export function relevanceOf(file: KnownFile): Relevance {
  const { text } = file.source
  const likelihood = (mayHave: boolean, sign: RegExp): Likelihood =>
    mayHave ? (sign.test(text) ? 'sure' : 'maybe') : 'no'
  return file.remember(relevanceOf, () => ({
    syntax: likelihood(mayUseSyntax(text), SURELY_USES_SYNTAX),
    vuex: likelihood(mayUseStore(text), SURELY_USES_STORE),
  }))
}

export const isUnreadable = (error: unknown): error is AsrError =>
  error instanceof AsrError && /^(syntax-error|over-limit)$/.test(error.code)

/**
 * What to say of a failure on a file that doesn't need us. One that can't be parsed is its own
 * tools' to report, and a fault of ours only warns. A diagnostic about our syntax is thrown on.
 */
export function toInternalWarning(error: unknown, file: KnownFile): Diagnostic[] {
  if (isUnreadable(error)) return []
  if (error instanceof AsrError) throw error
  return [internalError(file.source.file, error)]
}
