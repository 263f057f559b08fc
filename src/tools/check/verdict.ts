// The result of checking one name, for Vuex and Pinia alike.
import type { CheckedUse, Reached, Use } from '../../analysis/use'
import type { Diagnostic } from '../../diagnostics/diagnostic'
import type { Span } from '../../diagnostics/source'

/** `span` is the word that decided the verdict, such as the first key that the state lacks. */
export type Verdict =
  | { is: 'found'; span: Span }
  | { is: 'unchecked'; span: Span; reason: string }
  | { is: 'wrong'; span: Span; diagnostic: Diagnostic }

export const foundVerdict = (span: Span): Verdict => ({ is: 'found', span })

/**
 * Makes the verdict for a name that may or may not exist. `check --unchecked` prints the reason.
 */
export const uncheckedVerdict = (span: Span, reason: string): Verdict => ({
  is: 'unchecked',
  span,
  reason,
})

export const wrongVerdict = (span: Span, diagnostic: Diagnostic): Verdict => ({
  is: 'wrong',
  span,
  diagnostic,
})

/**
 * Picks the most lenient verdict for a name that has several readings, as in a function that
 * several modules or stores share. The name is wrong only if it is wrong in every reading.
 */
export const bestVerdictOf = (verdicts: Verdict[]): Verdict =>
  verdicts.find(({ is }) => is === 'found') ??
  verdicts.find(({ is }) => is === 'unchecked') ??
  verdicts[0]

export function toCheckedUse(use: Use, verdict: Verdict, reaches: Reached[] = []): CheckedUse {
  const { span } = verdict
  switch (verdict.is) {
    case 'found':
      return { class: 'known', use, span, reaches }
    case 'unchecked':
      return { class: 'partial', use, span, reaches, reason: verdict.reason }
    case 'wrong':
      return { class: 'known', use, span, reaches, diagnostic: verdict.diagnostic }
  }
}
