import { AsrError, formatDiagnostic } from '../diagnostics/diagnostic'

/** Vite shows an error's location and frame by itself; the others show only the message. */
export function presentError(error: unknown, showsFrames: boolean): unknown {
  if (!(error instanceof AsrError)) return error
  const message = showsFrames
    ? `${error.message} (${error.code})`
    : formatDiagnostic(error.diagnostic)
  // A stack through the compiler would only bury the user's own line.
  return Object.assign(error, {
    message,
    stack: showsFrames ? '' : message,
    id: error.loc.file,
    hideStack: true,
  })
}
