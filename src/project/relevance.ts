// Estimates from a file's text whether the plugin has to process it, so that most files are never
// parsed.
import { mayUseSyntax, SURELY_USES_SYNTAX } from '../compiler/text-tests'
import { AsrError } from '../diagnostics/diagnostic'
import type { Diagnostic } from '../diagnostics/diagnostic'
import { internalError } from '../diagnostics/source'
import type { KnownFile } from './files/known'

/**
 * How likely a file is to need the plugin. `'maybe'` means that it only contains a common word such
 * as "local" or "state".
 */
export type Likelihood = 'no' | 'maybe' | 'sure'

/** Creates a test of a file's text. Each file caches its result. */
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

/** Returns how likely a file is to have binders or component options such as `vuex` and `local`. */
export const syntaxLikelihoodOf = likelihoodTest(mayUseSyntax, SURELY_USES_SYNTAX)

/** Whether the error says that a file has a syntax error or exceeds a size limit. */
export const isUnreadable = (error: unknown): error is AsrError =>
  error instanceof AsrError && /^(syntax-error|over-limit)$/.test(error.code)

/**
 * Handles an error from a file that may not use the plugin at all, and so must not fail the build.
 * A parse error is left for other tools to report, and a bug in the plugin becomes a warning. Any
 * other `AsrError` is about the plugin's syntax, and is rethrown.
 */
export function toInternalWarning(error: unknown, file: KnownFile): Diagnostic[] {
  if (isUnreadable(error)) return []
  if (error instanceof AsrError) throw error
  return [internalError(file.source.file, error)]
}
