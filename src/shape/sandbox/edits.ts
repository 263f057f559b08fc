import MagicString from 'magic-string'
import type { Source, Span } from '../../diagnostics/source'
import { HOOKS } from './hook-types'
import type { Hooks } from './hook-types'

/** Edits of a file that is to be run. What is wrapped first stays outermost, and no line moves. */
export class Edits {
  private readonly output: MagicString

  constructor(readonly source: Source) {
    this.output = new MagicString(source.text)
  }

  replace(span: Span, text: string): void {
    const lineEnds = this.source.slice(span).replace(/[^\n]/g, '')
    this.output.update(span.start!, span.end!, text + lineEnds)
  }

  wrap({ start, end }: Span, before: string, after: string): void {
    this.output.appendRight(start!, before).prependLeft(end!, after)
  }

  throughHook(name: keyof Hooks, value: Span, ...others: (string | number)[]): void {
    this.wrap(value, ` ${HOOKS}.${name}((`, `${[')', ...others].join(', ')})`)
  }

  /** A statement for the start of the file, or for after `statement`. */
  add(code: string, statement?: Span): void {
    if (statement) this.output.appendLeft(statement.end!, `;${code};`)
    else this.output.prepend(`${code};`)
  }

  placeOf({ start }: Span): [line: number, column: number] {
    const { line, column } = this.source.locate(start!)
    return [line, column]
  }

  toString(): string {
    return this.output.toString()
  }
}
