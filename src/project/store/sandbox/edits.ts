// Edits of a file that is to be run. No line moves, so that a stack names the user's own.
import type { Span } from '../../../diagnostics/source'
import type { Editor } from '../../../syntax/editor'
import { HOOKS } from './hook-types'
import type { Hooks } from './hook-types'

export function replaceInLine(editor: Editor, span: Span, text: string): void {
  editor.replace(span, text + editor.source.slice(span).replace(/[^\n]/g, ''))
}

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
