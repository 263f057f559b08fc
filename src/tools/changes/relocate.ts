// Maps a location in a file's old text to the same code in its rewritten and formatted text.
import { diffArrays } from 'diff'
import type { Location } from '../../diagnostics/diagnostic'
import { Source } from '../../diagnostics/source'

/** The most characters by which a rewrite is expected to move two words of one line apart. */
const NEAR = 40

type TextMatch = RegExpExecArray

/**
 * Calls `onPair` for each token that both lists have, and returns the unpaired old and new tokens.
 * A diff reports moved code as removed and added, so the rest is compared again.
 */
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

/** Returns a function that maps a location in the text `from` to the same code in `to`. */
export function relocator(from: string, to: string): (location: Location) => Location {
  if (from === to) return (location) => location
  const matches: { start: number; end: number; shift: number }[] = []
  const onPair = ({ index, 0: text }: TextMatch, now: TextMatch): unknown =>
    matches.push({ start: index, end: index + text.length, shift: now.index - index })
  // Pairs whole lines first, which leaves little for the slower word diffs. Words are then paired
  // with a following `(` or `.`, to tell calls and objects from plain names, and last without.
  let rest = [from, to].map((text) => [...text.matchAll(/.+/g)])
  for (const pattern of [/\S(?:.*\S)?/g, /[\w$]+[(.]?/g, /[\w$]+/g])
    rest = pair(matchesIn(rest[0], pattern), matchesIn(rest[1], pattern), onPair)
  matches.sort((a, b) => a.start - b.start)

  const [old, now] = [new Source('', from), new Source('', to)]
  return (location) => {
    const offset = old.offsetAt(location.line, location.column)
    const [first, second] = matches.filter(({ end }) => end > offset)
    // A common word such as `this` may have been paired with a distant one. If it has moved much
    // further than the next word on its line, that next word is the better guide.
    const isStray =
      second &&
      old.locate(second.start).line === location.line &&
      Math.abs(second.shift - first.shift) > NEAR
    const match = isStray ? second : first
    if (!match) return { ...location, line: 1, column: 1 }
    // The location of a string is its opening quote, one character before the paired word.
    const start = match.start - offset > 1 ? match.start : offset
    return { ...now.locate(start + match.shift), file: location.file }
  }
}
