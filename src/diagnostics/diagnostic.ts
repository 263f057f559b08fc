import type { DiagnosticCode, Suggestion } from './catalogue'

/** Lines and columns count from 1. */
export interface Location {
  file: string
  line: number
  column: number
}

export interface Diagnostic {
  code: DiagnosticCode
  severity: 'error' | 'warning'
  message: string
  suggestion?: Suggestion
  loc: Location
  /** The number of characters that the diagnostic marks, starting at `loc`. */
  length: number
  frame: string
}

export const formatLocation = ({ file, line, column }: Location): string =>
  `${file}:${line}:${column}`

export const formatDiagnostic = ({ loc, message, code, frame }: Diagnostic): string =>
  `${formatLocation(loc)}: ${message} (${code})\n${frame}`.trimEnd()

/** A diagnostic that stops the compilation of a file. */
export class AsrError extends Error {
  override readonly name = 'AsrError'
  readonly code: DiagnosticCode
  readonly loc: Location
  readonly frame: string
  declare readonly diagnostic: Diagnostic

  constructor(diagnostic: Diagnostic) {
    super(diagnostic.message)
    this.code = diagnostic.code
    this.loc = { ...diagnostic.loc }
    this.frame = diagnostic.frame
    // The property is not enumerable, so that tools that print the error don't repeat its fields.
    Object.defineProperty(this, 'diagnostic', { value: { ...diagnostic, severity: 'error' } })
  }
}

/**
 * Returns the cause that an `unreadable-store` message gives after its colon. Any other message is
 * returned in full.
 */
export const causeOf = ({ code, message }: Diagnostic): string =>
  code === 'unreadable-store' ? message.slice(message.indexOf(': ') + 2) : message
