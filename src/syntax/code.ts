// Describes generated code as a tree, and prints it with line breaks much as Prettier would.
import type { Span } from '../diagnostics/source'

/**
 * A range of the user's text, which the editor moves into the generated code. If `text` is set,
 * that text replaces the range, and the source map points from it to the range.
 */
export interface Slice extends Span {
  text?: string
}

/**
 * A list of items in brackets. It is printed on one line if it fits, or else with one item on each
 * line.
 */
export interface Block {
  open: string
  close: string
  items: Code[]
  separator: string
  /** Whether each item gets a line of its own even if all would fit on one. */
  isTall?: boolean
  /** Whether the brackets are left out when the block takes several lines, as for a ternary. */
  isBare?: boolean
}

export type Code = string | Slice | Block | Code[]

/** The line width. It is less than 100 to leave room for closing brackets and commas. */
const WIDTH = 96

export const slice = ({ start, end }: Span): Slice => ({ start, end })

export const object = (items: Code[], isTall?: boolean): Block => ({
  open: '{',
  close: '}',
  items,
  separator: ',',
  isTall,
})

export const array = (items: Code[]): Block => ({ open: '[', close: ']', items, separator: ',' })

export const call = (callee: string, args: Code[]): Block => ({
  open: `${callee}(`,
  close: ')',
  items: args,
  separator: ',',
})

export const ternary = (test: string, whenTrue: Code, whenFalse: Code): Block => ({
  open: '',
  close: '',
  items: [test, ['? ', enclosed(whenTrue)], [': ', whenFalse]],
  separator: '',
  isBare: true,
})

/**
 * Puts parentheses around a ternary if it is printed on one line. Prettier does that in an arrow
 * function's body and in the middle of another ternary. Other code is returned unchanged.
 */
export const enclosed = (code: Code): Code =>
  typeof code === 'object' && 'isBare' in code ? { ...code, open: '(', close: ')' } : code

export const joined = (parts: Code[], separator: string): Code =>
  parts.map((part, at) => (at ? [separator, part] : part))

/** A function body with one statement, which always takes a line of its own. */
export const body = (statement: Code): Block => ({
  open: '{',
  close: '}',
  items: [statement],
  separator: '',
  isTall: true,
})

export interface Layout {
  /** The text of the file, which slices refer to. */
  text: string
  /** One step of indentation. */
  unit: string
  newline: string
  /** The trailing comma of a list that takes several lines: either "," or "". */
  lastComma: string
  width?: number
}

/**
 * Returns the width of `part` on one line, or Infinity if it needs several. `text` is the file's
 * text, which slices refer to.
 */
function widthOf(part: Code, text: string): number {
  if (typeof part === 'string') return part.includes('\n') ? Infinity : part.length
  if (Array.isArray(part)) return part.reduce((sum: number, item) => sum + widthOf(item, text), 0)
  if (!('items' in part)) return widthOf(part.text ?? text.slice(part.start, part.end), text)
  const { open, items, close, isTall } = part
  return isTall ? Infinity : widthOf([open, items, close], text) + 2 * items.length
}

/** Whether the line of `text` that contains the offset `at` has room for `code`. */
export function fitsLineAt(code: Code, text: string, at: number): boolean {
  const end = text.indexOf('\n', at)
  const length = (end < 0 ? text.length : end) - text.lastIndexOf('\n', at - 1)
  return length + widthOf(code, text) <= WIDTH
}

/**
 * Prints `code` for a line that is indented by `indent`. Returns generated strings, with the slices
 * between them left for the editor to move.
 */
export function print(code: Code, indent: string, layout: Layout): (string | Slice)[] {
  const pieces: (string | Slice)[] = []
  let column = indent.length

  function write(part: Code, margin: string): void {
    if (typeof part === 'string') {
      const text = part.includes('\n') ? part.replace(/\r?\n/g, layout.newline) : part
      const lastLine = text.lastIndexOf('\n') + 1
      column = (lastLine ? 0 : column) + text.length - lastLine
      const last = pieces.length - 1
      if (typeof pieces[last] === 'string') pieces[last] += text
      else pieces.push(text)
    } else if (Array.isArray(part)) {
      for (const item of part) write(item, margin)
    } else if (!('items' in part)) {
      pieces.push(part)
    } else if (
      !part.items.length ||
      column + widthOf(part, layout.text) <= (layout.width ?? WIDTH)
    ) {
      const space = part.open.endsWith('{') && part.items.length ? ' ' : ''
      const items = joined(part.items, `${part.separator} `)
      write([part.open + space, items, space + part.close], margin)
    } else if (part.isBare) {
      const inner = margin + layout.unit
      write(joined(part.items, `\n${inner}`), inner)
    } else {
      const inner = margin + layout.unit
      write(part.open, margin)
      const ending = part.separator === ',' ? layout.lastComma : part.separator
      write([`\n${inner}`, joined(part.items, `${part.separator}\n${inner}`), ending], inner)
      write(`\n${margin}${part.close}`, margin)
    }
  }

  write(code, indent)
  return pieces
}

const ONE_LINE: Layout = { text: '', unit: '', newline: '\n', lastComma: '', width: Infinity }

/** Prints code without slices on one line, as is needed for an attribute's value. */
export const inOneLine = (code: Code): string => (print(code, '', ONE_LINE) as string[]).join('')
