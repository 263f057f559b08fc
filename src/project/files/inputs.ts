// The one way to know what is stale. Work learns about the project by asking questions, and its
// inputs are those questions with their answers. It is current while they have the same answers.
import { hash } from 'node:crypto'
import { getOrInsert } from '../../collections'

/** By a question, which is its name and its arguments in JSON, the fingerprint of its answer. */
export type Inputs = Map<string, string>

/** A question's arguments and its answer must be data. */
type Answerer = (...args: never[]) => unknown

interface Question {
  answer: Answerer
  /** Whether it only asks other questions, and so changes only with those. */
  isDerived: boolean
  /** Whether it rests on much of the project, so that checking it takes long. */
  isWide?: boolean
}

interface Memo {
  answer: unknown
  fingerprint: string
  /** Only a derived question has these. */
  inputs?: Inputs
  isWide?: boolean
  checkedAt: number
}

const asData = (_: string, value: unknown): unknown =>
  value instanceof Map || value instanceof Set ? [...value] : value

/** Below the length of a hash, a value's own JSON tells it from others at less cost. */
const SHORT = 28

export function fingerprintOf(value: unknown): string {
  if (typeof value === 'string' && value.length >= SHORT) return hash('sha1', value, 'base64')
  const isData =
    typeof value !== 'object' ||
    (Array.isArray(value) && value.every((each) => typeof each === 'string'))
  const text = JSON.stringify(value, isData ? undefined : asData) ?? ''
  return text.length < SHORT ? text : hash('sha1', text, 'base64')
}

/** The arguments of each question of that name, and the fingerprint of its answer. */
export function askedIn(inputs: Inputs, name: string): [args: string[], fingerprint: string][] {
  const start = `["${name}",`
  const found: [string[], string][] = []
  for (const [key, fingerprint] of inputs)
    if (key.startsWith(start)) found.push([(JSON.parse(key) as string[]).slice(1), fingerprint])
  return found
}

export function addInputs(target: Inputs, more: Inputs): void {
  for (const [key, fingerprint] of more) target.set(key, fingerprint)
}

let active: { tracker: Tracker; inputs: Inputs } | undefined
const DISK_QUESTIONS = new Map<string, Question>()

/** A question about the disk, which any project may ask. Outside tracked work it is a plain call. */
export function diskQuestion<Args extends unknown[], Answer>(
  name: string,
  answer: (...args: Args) => Answer,
  isDerived: boolean = false,
): (...args: Args) => Answer {
  DISK_QUESTIONS.set(name, { answer: answer as never, isDerived })
  // As a callback of `filter` or `find`, it is given more than it takes.
  return (...args) =>
    active ? active.tracker.ask(name, args.slice(0, answer.length)) : answer(...args)
}

/** Remembers the answers to one project's questions. */
export class Tracker {
  /** Counts the times that something may have changed. */
  revision = 0
  /** While this is set, the answers to wide questions are taken for current. */
  trustsWide = false
  /** The last revision at which anything at all may have. */
  private doubtedAt = 0
  private readonly questions = new Map<string, Question>()
  private readonly keys = new Map<string, Map<unknown, string>>()
  private readonly memos = new Map<string, Memo>()

  /** A question that looks at the world itself. It is asked again after `forget` or `forgetAll`. */
  observe<Ask extends Answerer>(name: string, answer: Ask): Ask {
    return this.define(name, { answer, isDerived: false }) as Ask
  }

  /** A question that is answered from others. What rests on it stays current if its answer stays the same. */
  derive<Ask extends Answerer>(name: string, answer: Ask): Ask {
    return this.define(name, { answer, isDerived: true }) as Ask
  }

  /** A derived question that rests on much of the project. */
  deriveWide<Ask extends Answerer>(name: string, answer: Ask): Ask {
    return this.define(name, { answer, isDerived: true, isWide: true }) as Ask
  }

  ask<Answer>(name: string, args: unknown[]): Answer {
    const key = this.keyOf(name, args)
    const { answer, fingerprint } = this.memoOf(key, name, args)
    active?.inputs.set(key, fingerprint)
    return answer as Answer
  }

  /** Adds to `inputs` what `work` asks, also if it throws. Without them, its questions count for nothing. */
  track<Result>(inputs: Inputs | undefined, work: () => Result): Result {
    const leave = this.enter(inputs)
    try {
      return work()
    } finally {
      leave()
    }
  }

  /** As `track`, until the returned function is called. No other work may run in between. */
  enter(inputs: Inputs | undefined): () => void {
    const outer = active
    active = inputs && { tracker: this, inputs }
    return () => void (active = outer)
  }

  /** For work that uses a result which was made earlier. */
  restOn(inputs: Inputs): void {
    if (active) addInputs(active.inputs, inputs)
  }

  isCurrent(inputs: Inputs): boolean {
    for (const [key, fingerprint] of inputs)
      if (this.memoOf(key).fingerprint !== fingerprint) return false
    return true
  }

  forget(name: string, ...args: unknown[]): void {
    this.revision++
    this.memos.delete(JSON.stringify([name, ...args]))
  }

  /** Asks a question again. If its answer is the same, nothing that rests on it needs to be checked. */
  recheck(name: string, ...args: unknown[]): void {
    const key = this.keyOf(name, args)
    const known = this.memos.get(key)
    this.memos.delete(key)
    if (known && this.memoOf(key, name, args).fingerprint !== known.fingerprint) this.revision++
  }

  forgetAll(): void {
    this.doubtedAt = ++this.revision
  }

  /** Most questions take one path and are asked often. A key that is made once is also hashed only once. */
  private keyOf(name: string, args: unknown[]): string {
    const write = (): string => JSON.stringify([name, ...args])
    if (args.length > 1 || typeof args[0] === 'object') return write()
    return getOrInsert(
      getOrInsert(this.keys, name, () => new Map()),
      args[0],
      write,
    )
  }

  private define(name: string, question: Question): Answerer {
    this.questions.set(name, question)
    return (...args) => this.ask(name, args.slice(0, question.answer.length))
  }

  /** A question that comes from stored inputs is known only by its key. */
  private memoOf(key: string, name?: string, args?: unknown[]): Memo {
    const known = this.memos.get(key)
    if (known && this.holds(known)) return known

    if (!name) [name, ...args] = JSON.parse(key) as [string, ...unknown[]]
    const question = (this.questions.get(name) ?? DISK_QUESTIONS.get(name))!
    const inputs = question.isDerived ? new Map() : undefined
    const answer = this.track(inputs, () => question.answer(...(args as never[])))
    const fingerprint = known && known.answer === answer ? known.fingerprint : fingerprintOf(answer)
    const memo = { answer, fingerprint, inputs, isWide: question.isWide, checkedAt: this.revision }
    this.memos.set(key, memo)
    return memo
  }

  private holds(memo: Memo): boolean {
    if (!memo.inputs) return memo.checkedAt >= this.doubtedAt
    if (memo.isWide && this.trustsWide) return true
    if (memo.checkedAt !== this.revision && !this.isCurrent(memo.inputs)) return false
    memo.checkedAt = this.revision
    return true
  }
}
