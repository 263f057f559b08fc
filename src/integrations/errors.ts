import { AsrError, formatDiagnostic } from '../diagnostics/diagnostic'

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
