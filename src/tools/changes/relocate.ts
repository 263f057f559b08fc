// Finds a place again after its file was rewritten and formatted.
import { diffArrays } from 'diff'
import type { Location } from '../../diagnostics/diagnostic'
import { Source } from '../../diagnostics/source'

/** How far a rewrite moves two words of one line apart, in characters. */
const NEAR = 40

type TextMatch = RegExpExecArray

/** Pairs equal tokens, and returns the others. A diff takes moved code for changed, so the rest is compared again. */
function pair(
  olds: TextMatch[],
  news: TextMatch[],
  onPair: (old: TextMatch, now: TextMatch) => void,
): TextMatch[][] {
  const [removed, added]: TextMatch[][] = [[], []]
  let [from, to] = [0, 0]
  for (const part of diffArrays(olds.map(String), news.map(String))) {
    for (let step = 0; step < part.count; step++) {
      if (part.removed) removed.push(olds[from++])
      else if (part.added) added.push(news[to++])
      else onPair(olds[from++], news[to++])
    }
  }
  return removed.length < olds.length ? pair(removed, added, onPair) : [removed, added]
}

const matchesIn = (lines: TextMatch[], pattern: RegExp): TextMatch[] =>
  lines.flatMap((line) =>
    Array.from(line[0].matchAll(pattern), (word) =>
      Object.assign(word, { index: line.index + word.index }),
    ),
  )

/** Returns a function that takes a place in the text `from` to the same code in `to`. */
export function relocator(from: string, to: string): (location: Location) => Location {
  if (from === to) return (location) => location
  const matches: { start: number; end: number; shift: number }[] = []
  const onPair = ({ index, 0: text }: TextMatch, now: TextMatch): unknown =>
    matches.push({ start: index, end: index + text.length, shift: now.index - index })
  // Whole lines come first, which leaves the slower diffs little to do. Then a call or a member is told from a plain name.
  let rest = [from, to].map((text) => [...text.matchAll(/.+/g)])
  for (const pattern of [/\S(?:.*\S)?/g, /[\w$]+[(.]?/g, /[\w$]+/g])
    rest = pair(matchesIn(rest[0], pattern), matchesIn(rest[1], pattern), onPair)
  matches.sort((a, b) => a.start - b.start)

  const [old, now] = [new Source('', from), new Source('', to)]
  return (location) => {
    const offset = old.offsetAt(location.line, location.column)
    const [first, second] = matches.filter(({ end }) => end > offset)
    // A common word such as `this` may have been paired with one far away, unlike the next on its line.
    const isStray =
      second &&
      old.locate(second.start).line === location.line &&
      Math.abs(second.shift - first.shift) > NEAR
    const match = isStray ? second : first
    if (!match) return { ...location, line: 1, column: 1 }
    // A string's place is its quote, which stands just before its first word.
    const start = match.start - offset > 1 ? match.start : offset
    return { ...now.locate(start + match.shift), file: location.file }
  }
}
