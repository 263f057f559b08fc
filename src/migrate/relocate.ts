// Finds a piece of code again after its file was rewritten and formatted, by the words around it.
import { addTo } from '../collections'
import type { Location } from '../diagnostics/diagnostic'
import { Source } from '../diagnostics/source'

/** With its quote, as a name in a string is another place than that name in code. */
const WORD = /'?[\w$]+/g
/** How many words on each side are compared, and how many mentions on each side are tried. */
const CONTEXT = 20
const REACH = 200
/** A rewrite may put up to two words in between. */
const GAPS = [1, 2, 3]

class Words {
  readonly source: Source
  readonly all: RegExpExecArray[]
  readonly indexes = new Map<string, number[]>()
  /** By each of its words that a place has led to, the other text's word. Two places never become one. */
  readonly sources = new Map<number, number>()

  constructor(text: string) {
    this.source = new Source('', text)
    this.all = [...text.replaceAll('"', "'").matchAll(WORD)]
    for (const [at, [word]] of this.all.entries()) addTo(this.indexes, word, at)
  }
}

let last: [Words, Words] | undefined

export function relocate(location: Location, from: string, to: string): Location {
  if (from === to) return location
  if (last?.[0].source.text !== from || last[1].source.text !== to)
    last = [new Words(from), new Words(to)]
  const [old, now] = last
  const offset = old.source.offsetAt(location.line, location.column)
  const own = old.all.findIndex(({ index }) => index >= offset - 1)
  const [before, after] = [old, now].map(({ indexes }) => indexes.get(old.all[own]?.[0]) ?? [])
  const expected = Math.round(
    (before.indexOf(own) * (after.length - 1)) / Math.max(before.length - 1, 1),
  )

  /** How many of the next words follow there too, in their order. The nearer ones count more. */
  function likeness(other: number, step: 1 | -1): number {
    let [sum, at] = [0, other]
    for (let distance = 1; distance < CONTEXT; distance++) {
      const word = old.all[own + distance * step]?.[0]
      const gap = GAPS.find((each) => now.all[at + each * step]?.[0] === word)
      if (!gap) continue
      sum += (CONTEXT - distance) / gap
      at += gap * step
    }
    return sum
  }
  let best: { at: number; score: number } | undefined
  for (
    let rank = Math.max(expected - REACH, 0);
    rank < Math.min(expected + REACH, after.length);
    rank++
  ) {
    const at = after[rank]
    if ((now.sources.get(at) ?? own) !== own) continue
    const score = 2 * likeness(at, 1) + likeness(at, -1) - Math.abs(rank - expected) / REACH
    if (!best || score > best.score) best = { at, score }
  }
  if (best) now.sources.set(best.at, own)
  return best
    ? {
        ...now.source.locate(now.all[best.at].index + Number(old.all[own].index < offset)),
        file: location.file,
      }
    : location
}
