// Reads a binder that is still being typed, with the compiler's own grammar.
import { parseBindings } from '../../compiler/grammar'
import type { Binding, Kind } from '../../compiler/model'
import { AsrError } from '../../diagnostics/diagnostic'
import type { Source } from '../../diagnostics/source'
import type { PlacedText } from '../../syntax/text'

/** Stands for a word that isn't there yet. To the grammar it is a letter. */
export const PLACEHOLDER = '\u02C6'

const MISSING_WORD = /^\s*$|[/.](?=\s*$|\s+(as|is|on)\b)|\svia\s+(action\s+)?$/i

/** The bindings that can be made out. A missing word has no width. */
export function readHalfTyped(
  source: Source,
  placed: PlacedText,
  kind: Kind,
  isField: boolean,
): Binding[] {
  let next = 0
  return placed.text.split(',').flatMap((item) => {
    const start = next
    next += item.length + 1
    const missing = MISSING_WORD.exec(item)
    const gap = missing ? missing.index + missing[0].length : Infinity
    const filled = missing ? item.slice(0, gap) + PLACEHOLDER + item.slice(gap) : item
    const [path] = /^\s*\S*/.exec(filled)!
    const shifted = (at: number): number => at - start + Number(at - start >= gap)

    for (const text of [filled, path, `${path} AS ${PLACEHOLDER}`]) {
      const repaired: PlacedText = {
        text,
        offsetOf: (at) => placed.offsetOf(start + Math.min(at - Number(at > gap), item.length)),
        holes: new Map(Array.from(placed.holes ?? [], ([at, hole]) => [shifted(at), hole])),
      }
      try {
        return parseBindings(source, repaired, kind, { isField })
      } catch (error) {
        if (!(error instanceof AsrError)) throw error
      }
    }
    return []
  })
}
