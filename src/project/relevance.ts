// Whether a file is ours, as far as its text tells.
import { mayUseSyntax, SURELY_USES_SYNTAX } from '../compiler/text-tests'
import { AsrError } from '../diagnostics/diagnostic'
import type { Diagnostic } from '../diagnostics/diagnostic'
import { internalError } from '../diagnostics/source'
import type { KnownFile } from './files/known'

/** A file that merely has a word such as "local" or "state" in it may well be nothing of ours. */
export type Likelihood = 'no' | 'maybe' | 'sure'

/** Makes a test of a file's text, whose result is kept with the file. */
export function likelihoodTest(
  mayMatch: (text: string) => boolean,
  sureSign: RegExp,
): (file: KnownFile) => Likelihood {
  return (file) =>
    file.remember(sureSign, () => {
      if (!mayMatch(file.source.text)) return 'no'
      return sureSign.test(file.source.text) ? 'sure' : 'maybe'
    })
}

/** How likely a file is to have binders or our options. */
export const syntaxLikelihoodOf = likelihoodTest(mayUseSyntax, SURELY_USES_SYNTAX)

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
