// Finds a piece of code again after its file was rewritten and formatted, by the words around it.
import { addTo } from '../collections'
import type { Location } from '../diagnostics/diagnostic'
import { Source } from '../diagnostics/source'

/** With its quote, as a name in a string is another place than that name in code. */
const WORD = /'?[\w$]+/g
/** How many words on each side are compared, and how many mentions on each side are tried. */
const CONTEXT = 12
const REACH = 200

class Words {
  readonly source: Source
  readonly all: RegExpExecArray[]
  readonly indexes = new Map<string, number[]>()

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

  function likeness(other: number, step: 1 | -1): number {
    let count = 1
    while (
      count < CONTEXT &&
      old.all[own + count * step]?.[0] === now.all[other + count * step]?.[0]
    )
      count++
    return count
  }
  let best: { at: number; score: number } | undefined
  for (
    let rank = Math.max(expected - REACH, 0);
    rank < Math.min(expected + REACH, after.length);
    rank++
  ) {
    const at = after[rank]
    const score = 2 * likeness(at, 1) + likeness(at, -1) - Math.abs(rank - expected) / REACH
    if (!best || score > best.score) best = { at, score }
  }
  return best
    ? {
        ...now.source.locate(now.all[best.at].index + Number(old.all[own].index < offset)),
        file: location.file,
      }
    : location
}
