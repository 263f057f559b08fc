import type { Location } from '../diagnostics/diagnostic'
import type { Source, Span } from '../diagnostics/source'
import { spanOf } from './app'
import type { Placed } from './app'

/** Why a module stays, and what to change. */
export interface Reason extends Location {
  message: string
}

export type Where = Placed | Location | { source: Source; span: Span }

export function reasonAt(where: Where, message: string): Reason {
  if ('line' in where) return { file: where.file, line: where.line, column: where.column, message }
  const [source, span] =
    'span' in where ? [where.source, where.span] : [where.file.source, spanOf(where)]
  return { ...source.locate(span.start), message }
}

/** Thrown where a rewrite can't be sure, and caught by whoever knows which modules that concerns. */
export class Obstacle extends Error {
  readonly reason: Reason

  constructor(where: Where, message: string) {
    super(message)
    this.reason = reasonAt(where, message)
  }
}
