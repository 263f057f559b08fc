import type * as Entities from 'entities/decode'
import { lazy } from '../lazy'
import type { Source, Span } from '../diagnostics/source'

const entities = lazy<typeof Entities>('entities/decode')

/** An expression of the template, inside a binder. */
export interface Hole {
  expression: string
}

/** Text that was decoded or pieced together, and still knows its places in the file. */
export interface PlacedText {
  text: string
  offsetOf(index: number): number
  /** Each stands in `text` as one character. */
  holes?: Map<number, Hole>
}

export const spanIn = (placed: PlacedText, start: number, end: number): Span => ({
  start: placed.offsetOf(start),
  end: placed.offsetOf(end),
})

/** `text` as it stands between two offsets. Escapes make it shorter, and later places inexact. */
export const placeText = (text: string, start: number, end: number): PlacedText => ({
  text,
  offsetOf: (index) => Math.min(start + index, end),
})

const ESCAPED: Record<string, string> = { n: '\n', t: '\t', '\n': '', '\r': '' }

const unescape = (piece: string): string =>
  piece.length > 1 ? (ESCAPED[piece[1]] ?? piece[1]) : piece

/** An attribute's value, with its HTML entities decoded, or in Pug its backslashes. */
export function decodeAttribute(source: Source, { start, end }: Span, isPug?: boolean): PlacedText {
  const raw = source.slice({ start, end })
  if (!raw.includes(isPug ? '\\' : '&')) return placeText(raw, start, end)

  let text = ''
  const offsets: number[] = []
  for (const piece of raw.matchAll(isPug ? /\\\r\n|\\?[^]/g : /&[#\w]+[;=]?|[^]/g)) {
    const decoded = isPug ? unescape(piece[0]) : entities().decodeHTMLAttribute(piece[0])
    const isEntity = decoded !== piece[0]
    for (let at = 0; at < decoded.length; at++) offsets.push(piece.index + (isEntity ? 0 : at))
    text += decoded
  }
  return { text, offsetOf: (index) => start + (offsets[index] ?? raw.length) }
}

export const escapeRegExp = (text: string): string => text.replace(/\W/g, '\\$&')

const STRING_OR_COMMENT =
  /("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\.|[^`\\])*`|[:\\]\/\/)|\/\/.*|(?<![\w/*])\/\*[^]*?\*\/|<!--[^]*?-->/g

/** For searches of a project's text, in which a comment must decide nothing. */
export const withoutComments = (text: string): string => text.replace(STRING_OR_COMMENT, '$1')

/** The lines of comment that stand directly above `start`, if that begins its line. */
export function commentAbove(text: string, start: number): { start: number; end: number } {
  const end = text.lastIndexOf('\n', start - 1) + 1
  let top = end
  while (top && !text.slice(end, start).trim()) {
    const line = text.slice(text.lastIndexOf('\n', top - 2) + 1, top)
    const opening = line.trimEnd().endsWith('*/') ? text.lastIndexOf('/*', top) : top - line.length
    const lineStart = text.lastIndexOf('\n', opening - 1) + 1
    if (!/^[ \t]*\/[/*]/.test(text.slice(lineStart, top)) || text.slice(lineStart, opening).trim())
      break
    top = lineStart
  }
  return { start: top, end }
}
