import type { Span } from '../diagnostics/source'

/** The user's own text, moved. With `text`, generated code that maps to that place. */
export interface Slice extends Span {
  text?: string
}

/** Brackets around items: on one line if that fits, else one item a line. */
export interface Block {
  open: string
  close: string
  items: Code[]
  separator: string
  isTall?: boolean
  /** Whether it drops its brackets when it takes several lines, as a ternary does. */
  isBare?: boolean
}

export type Code = string | Slice | Block | Code[]

/** Under 100, to leave room for what closes a line. */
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

/** For an arrow function's body or a ternary's middle, where Prettier puts a ternary in brackets. */
export const enclosed = (code: Code): Code =>
  typeof code === 'object' && 'isBare' in code ? { ...code, open: '(', close: ')' } : code

export const joined = (parts: Code[], separator: string): Code =>
  parts.map((part, at) => (at ? [separator, part] : part))

/** A function's body of one statement. */
export const body = (statement: Code): Block => ({
  open: '{',
  close: '}',
  items: [statement],
  separator: '',
  isTall: true,
})

export interface Layout {
  text: string
  /** One step of indentation. */
  unit: string
  newline: string
  /** The comma, or nothing, after the last of several lines of items. */
  lastComma: string
  width?: number
}

/** `text` is the file's, for the slices. */
function widthOf(part: Code, text: string): number {
  if (typeof part === 'string') return part.includes('\n') ? Infinity : part.length
  if (Array.isArray(part)) return part.reduce((sum: number, item) => sum + widthOf(item, text), 0)
  if (!('items' in part)) return widthOf(part.text ?? text.slice(part.start, part.end), text)
  const { open, items, close, isTall } = part
  return isTall ? Infinity : widthOf([open, items, close], text) + 2 * items.length
}

/** Whether `code` can join the line of `text` that has the offset `at`. */
export function fitsLineAt(code: Code, text: string, at: number): boolean {
  const end = text.indexOf('\n', at)
  const length = (end < 0 ? text.length : end) - text.lastIndexOf('\n', at - 1)
  return length + widthOf(code, text) <= WIDTH
}

/** Lays `code` out for a line that starts with `indent`. */
export function print(code: Code, indent: string, layout: Layout): (string | Slice)[] {
  const pieces: (string | Slice)[] = []
  let column = indent.length

  function write(part: Code, margin: string): void {
    if (typeof part === 'string') {
      const text = part.replace(/\r?\n/g, layout.newline)
      const lastLine = text.lastIndexOf('\n') + 1
      column = (lastLine ? 0 : column) + text.length - lastLine
      if (typeof pieces.at(-1) === 'string') pieces.push((pieces.pop() as string) + text)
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

/** Generated code on one line, as an attribute's value has to be. */
export const inOneLine = (code: Code): string => (print(code, '', ONE_LINE) as string[]).join('')
