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

/** An attribute's value, with its HTML entities decoded. */
export function decodeAttribute(source: Source, { start, end }: Span): PlacedText {
  const raw = source.slice({ start, end })
  if (!raw.includes('&')) return placeText(raw, start!, end!)

  let text = ''
  const offsets: number[] = []
  for (const piece of raw.matchAll(/&[#\w]+[;=]?|[^]/g)) {
    const decoded = entities().decodeHTMLAttribute(piece[0])
    const isEntity = decoded !== piece[0]
    for (let at = 0; at < decoded.length; at++) offsets.push(piece.index + (isEntity ? 0 : at))
    text += decoded
  }
  return { text, offsetOf: (index) => start! + (offsets[index] ?? raw.length) }
}
