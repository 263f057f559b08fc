// A record of all that a piece of work asked of the disk, so that a cache can ask it again.

export type DiskQuestion =
  'isFile' | 'isFolder' | 'readText' | 'readIfThere' | 'glob' | 'listSources' | 'resolve'

export type Journal = [question: DiskQuestion, args: unknown[], answer: unknown][]

let current: Journal | undefined

/** For a thread that does only one piece of work. */
export const startJournal = (): Journal => (current = [])

export function withJournal<Result>(journal: Journal | undefined, work: () => Result): Result {
  const outer = current
  current = journal
  try {
    return work()
  } finally {
    current = outer
  }
}

/** `ask`, with each call in the journal. What it asks in its turn is left out. */
export const noted =
  <Args extends unknown[], Answer>(question: DiskQuestion, ask: (...args: Args) => Answer) =>
  (...args: Args): Answer => {
    // As a callback of `filter` or `find`, it is given more than it takes.
    const entry: Journal[number] = [question, args.slice(0, ask.length), { hasThrown: true }]
    current?.push(entry)
    return (entry[2] = withJournal(undefined, () => ask(...args)))
  }
