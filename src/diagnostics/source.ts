import { messageOf } from './catalogue'
import type { DiagnosticCode, MessageArguments } from './catalogue'
import { AsrError } from './diagnostic'
import type { Diagnostic, Location } from './diagnostic'
import { renderFrame } from './frame'

/** A range of a file, as character offsets. Babel's AST nodes can be used as spans. */
export interface Span {
  start: number
  end: number
}

export const FILE_START: Span = { start: 0, end: 0 }

/**
 * A user's file. Converts offsets to lines and columns, and creates diagnostics that point into the
 * file.
 */
export class Source {
  private starts: number[] | undefined

  constructor(
    readonly file: string,
    readonly text: string,
  ) {}

  slice({ start, end }: Span): string {
    return this.text.slice(start, end)
  }

  locate(offset: number): Location {
    const starts = this.lineStarts()
    let low = 0
    for (let high = starts.length - 1; low < high;) {
      const middle = Math.ceil((low + high) / 2)
      if (starts[middle] <= offset) low = middle
      else high = middle - 1
    }
    return { file: this.file, line: low + 1, column: Math.max(offset - starts[low], 0) + 1 }
  }

  offsetAt(line: number, column: number): number {
    return (this.lineStarts()[line - 1] ?? 0) + column - 1
  }

  /** Returns the indentation of the line that contains `offset`. */
  indentAt(offset: number): string {
    const start = this.text.lastIndexOf('\n', offset - 1) + 1
    return /^[ \t]*/.exec(this.text.slice(start, offset))![0]
  }

  warning<Code extends DiagnosticCode>(
    code: Code,
    span: Span,
    ...args: MessageArguments<Code>
  ): Diagnostic {
    const loc = this.locate(span.start)
    const length = span.end - span.start
    const frame = this.text
      ? renderFrame((line) => this.line(line), loc.line, loc.column, length)
      : ''
    return { code, severity: 'warning', ...messageOf(code, ...args), loc, length, frame }
  }

  error<Code extends DiagnosticCode>(
    code: Code,
    span: Span,
    ...args: MessageArguments<Code>
  ): AsrError {
    return new AsrError(this.warning(code, span, ...args))
  }

  /** Returns the text of a line without its line end. Lines count from 1. */
  line(line: number): string | undefined {
    const starts = this.lineStarts()
    if (line > starts.length) return undefined
    return this.text.slice(starts[line - 1], starts[line]).replace(/\r?\n?$/, '')
  }

  private lineStarts(): number[] {
    // Editors don't count a byte-order mark as a column.
    return (this.starts ??= [
      this.text.startsWith('\uFEFF') ? 1 : 0,
      ...Array.from(this.text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length),
    ])
  }
}

export const internalError = (file: string, error: unknown): Diagnostic =>
  new Source(file, '').warning('internal-error', FILE_START, String(error).split('\n')[0])
