// Helpers for raw text: decoding attribute values while tracking offsets, and finding comments.
import type * as Entities from 'entities/decode'
import type { Source, Span } from '../diagnostics/source'
import { lazy } from '../lazy'

const entities = lazy<typeof Entities>('entities/decode')

/**
 * A JavaScript expression inside a binder, such as the `i` in `rows[${i}]`, or a ternary's test.
 */
export interface Hole {
  expression: string
}

/** Text that was decoded or assembled from a file, with a mapping back to offsets in that file. */
export interface PlacedText {
  text: string
  offsetOf(index: number): number
  /**
   * The expressions of a template literal, by the index of their one-character placeholder in
   * `text`.
   */
  holes?: Map<number, Hole>
}

export const spanIn = (placed: PlacedText, start: number, end: number): Span => ({
  start: placed.offsetOf(start),
  end: placed.offsetOf(end),
})

/**
 * Maps `text` to the range from `start` to `end`. If the source has escape sequences, the offsets
 * after them are approximate.
 */
export const placeText = (text: string, start: number, end: number): PlacedText => ({
  text,
  offsetOf: (index) => Math.min(start + index, end),
})

const ESCAPED: Record<string, string> = { n: '\n', t: '\t', '\n': '', '\r': '' }

const unescape = (piece: string): string =>
  piece.length > 1 ? (ESCAPED[piece[1]] ?? piece[1]) : piece

/** Returns an attribute's value with its HTML entities decoded, or in Pug its backslash escapes. */
export function decodeAttribute(source: Source, { start, end }: Span, isPug?: boolean): PlacedText {
  const raw = source.slice({ start, end })
  if (!raw.includes(isPug ? '\\' : '&')) return placeText(raw, start, end)

  let text = ''
  const offsets: number[] = []
  // Each piece is one escape (`\n` in Pug, `&amp;` in HTML) or one ordinary character.
  for (const piece of raw.matchAll(isPug ? /\\\r\n|\\?[^]/g : /&[#\w]+[;=]?|[^]/g)) {
    const decoded = isPug ? unescape(piece[0]) : entities().decodeHTMLAttribute(piece[0])
    const isEntity = decoded !== piece[0]
    for (let at = 0; at < decoded.length; at++) offsets.push(piece.index + (isEntity ? 0 : at))
    text += decoded
  }
  return { text, offsetOf: (index) => start + (offsets[index] ?? raw.length) }
}

export const escapeRegExp = (text: string): string => text.replace(/\W/g, '\\$&')

/**
 * Matches a JavaScript or HTML comment. Group 1 matches text that only looks like the start of one
 * and must be kept: a string, or the slashes in `https://` or at the end of a regular expression.
 */
const STRING_OR_COMMENT =
  /("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\.|[^`\\])*`|[:\\]\/\/)|\/\/.*|(?<![\w/*])\/\*[^]*?\*\/|<!--[^]*?-->/g

/** Strips comments, so that a search of a file's text doesn't match commented-out code. */
export const withoutComments = (text: string): string => text.replace(STRING_OR_COMMENT, '$1')

/**
 * Returns the range of the comment lines directly above the line of `start`. The range is empty if
 * there are none, or if other code precedes `start` on its line.
 */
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
