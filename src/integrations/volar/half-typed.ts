// Parses a binder that is still being typed, so that completion works in it. The text is repaired,
// and then parsed with the compiler's own grammar.
import { parseBindings } from '../../compiler/grammar'
import type { Binding, Kind } from '../../compiler/model'
import { AsrError } from '../../diagnostics/diagnostic'
import type { Source } from '../../diagnostics/source'
import type { PlacedText } from '../../syntax/text'

/**
 * The character that fills in for a word that is still missing. The grammar accepts it as a letter.
 */
export const PLACEHOLDER = '\u02C6'

/**
 * Matches up to where a word is missing: in an empty item, `User/`, `user. AS name` or `… VIA `.
 */
const MISSING_WORD = /^\s*$|[/.](?=\s*$|\s+(as|is|on)\b)|\svia\s+(action\s+)?$/i

/**
 * Returns the bindings that can be parsed, and skips the others. A placeholder takes up no space in
 * the source, so the offsets of the other words stay right.
 */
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

    // Tries the whole item, then only its path, and then the path with a dummy alias.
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
