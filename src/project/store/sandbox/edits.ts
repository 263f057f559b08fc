// Text edits for instrumenting a file. They never move a line, so that stack traces keep the user's
// line numbers.
import type { Span } from '../../../diagnostics/source'
import type { Editor } from '../../../syntax/editor'
import { HOOKS } from './hook-types'
import type { Hooks } from './hook-types'

/** Replaces a span with `text`, followed by the line breaks that the span contained. */
export function replaceInLine(editor: Editor, span: Span, text: string): void {
  editor.replace(span, text + editor.source.slice(span).replace(/[^\n]/g, ''))
}

/** Wraps an expression in a hook call: `value` becomes `__asr.name((value), ...others)`. */
export function throughHook(
  editor: Editor,
  name: keyof Hooks,
  value: Span,
  ...others: (string | number)[]
): void {
  editor.wrap(value, ` ${HOOKS}.${name}((`, `${[')', ...others].join(', ')})`)
}

export function lineAndColumnOf(
  { source }: Editor,
  { start }: Span,
): [line: number, column: number] {
  const { line, column } = source.locate(start)
  return [line, column]
}
