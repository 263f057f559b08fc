// Gives diagnostics the form in which a build tool shows them.
import { AsrError, formatDiagnostic } from '../diagnostics/diagnostic'
import type { Diagnostic } from '../diagnostics/diagnostic'

/** Whether a diagnostic is about the store as a whole, so that many files may run into it. */
export const isStoreFailure = ({ code }: Diagnostic): boolean =>
  /^(no-store|several-stores|unreadable-store)$/.test(code)

export function throwErrors(diagnostics: Diagnostic[]): void {
  const [first, ...others] = diagnostics.filter(({ severity }) => severity === 'error')
  // A bundler shows only one error for a file, so the others are appended to the first one's frame.
  if (first)
    throw new AsrError({
      ...first,
      frame: [first.frame, ...others.map(formatDiagnostic)].join('\n\n'),
    })
}

/**
 * Prepares an `AsrError` for a build tool to print. Set `showsFrames` for Vite's dev server, which
 * shows the location and code frame itself. Other tools show only the message, so it has to include
 * both.
 */
export function presentError(error: unknown, showsFrames: boolean): unknown {
  if (!(error instanceof AsrError)) return error
  const message = showsFrames
    ? `${error.message} (${error.code})`
    : formatDiagnostic(error.diagnostic)
  // The stack is dropped, because the compiler's frames would only bury the user's own line.
  return Object.assign(error, {
    message,
    stack: showsFrames ? '' : message,
    id: error.loc.file,
    hideStack: true,
  })
}
