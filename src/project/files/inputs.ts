// Dependency tracking, which decides whether a cached result is stale.
//
// A *question* is a named, memoized function about the project, such as "what is the text of this
// file?". The *inputs* of a result are the questions that were asked while computing it, each with
// a fingerprint of its answer. The result is current as long as those answers stay the same.
import { hash } from 'node:crypto'
import { getOrInsert } from '../../collections'

/**
 * Maps each question's key, such as `["text","/app/main.js"]`, to the fingerprint of its answer.
 */
export type Inputs = Map<string, string>

/**
 * Computes an answer. The arguments and the answer must be serializable as JSON, apart from maps
 * and sets in the answer. Arguments beyond the function's `length` are dropped, so a parameter must
 * not have a default value.
 */
type Answerer = (...args: never[]) => unknown

interface Question {
  answer: Answerer
  /** Whether the answer is computed only from other questions, and so changes only when they do. */
  isDerived: boolean
  /**
   * Whether the question is project-wide: it depends on so many files that rechecking it is slow.
   */
  isWide?: boolean
}

/** The cached answer to one question. */
interface Memo {
  answer: unknown
  fingerprint: string
  /** The questions that this answer was computed from. Undefined unless the question is derived. */
  inputs?: Inputs
  isWide?: boolean
  /** The tracker's revision when the answer was last known to be current. */
  checkedAt: number
}

/** A replacer for `JSON.stringify` that writes maps and sets as arrays. */
const asData = (_: string, value: unknown): unknown =>
  value instanceof Map || value instanceof Set ? [...value] : value

/** The length of a SHA-1 hash in Base64. Shorter JSON is used as its own fingerprint. */
const HASH_LENGTH = 28

/** Returns a short string that differs whenever the value does. */
export function fingerprintOf(value: unknown): string {
  if (typeof value === 'string' && value.length >= HASH_LENGTH) return hash('sha1', value, 'base64')
  // A replacer slows `JSON.stringify` down, so it is left out for the commonest values.
  const isData =
    typeof value !== 'object' ||
    (Array.isArray(value) && value.every((each) => typeof each === 'string'))
  const text = JSON.stringify(value, isData ? undefined : asData) ?? ''
  return text.length < HASH_LENGTH ? text : hash('sha1', text, 'base64')
}

/** Returns the arguments and the answer's fingerprint for each input with that question name. */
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

/** The computation that is being tracked. Every question that is asked is added to its inputs. */
let active: { tracker: Tracker; inputs: Inputs } | undefined
const DISK_QUESTIONS = new Map<string, Question>()

/**
 * Defines a question about the file system, which every project's tracker can ask. While nothing is
 * being tracked, the returned function just calls `answer`.
 */
export function diskQuestion<Args extends unknown[], Answer>(
  name: string,
  answer: (...args: Args) => Answer,
  isDerived: boolean = false,
): (...args: Args) => Answer {
  DISK_QUESTIONS.set(name, { answer: answer as never, isDerived })
  // Drop the extra arguments that `filter` or `find` pass to a callback. They would end up in the
  // key.
  return (...args) =>
    active ? active.tracker.ask(name, args.slice(0, answer.length)) : answer(...args)
}

/** Caches the answers to one project's questions, and records which results depend on them. */
export class Tracker {
  /** Increases each time that an answer may have changed. */
  revision = 0
  /** While this is set, cached answers to project-wide questions are used without a recheck. */
  trustsWide = false
  /** The revision of the last `forgetAll`. Older answers to non-derived questions are stale. */
  private invalidatedAt = 0
  private readonly questions = new Map<string, Question>()
  private readonly keys = new Map<string, Map<unknown, string>>()
  private readonly memos = new Map<string, Memo>()

  /**
   * Defines a question that reads external state directly. Its answer is cached until `forget`,
   * `recheck` or `forgetAll`.
   */
  observe<Ask extends Answerer>(name: string, answer: Ask): Ask {
    return this.define(name, { answer, isDerived: false }) as Ask
  }

  /**
   * Defines a question that is computed from other questions. It is recomputed when one of them
   * changes, and its dependents stay current if the new answer equals the old one.
   */
  derive<Ask extends Answerer>(name: string, answer: Ask): Ask {
    return this.define(name, { answer, isDerived: true }) as Ask
  }

  /** Defines a derived question that depends on much of the project. See `trustsWide`. */
  deriveWide<Ask extends Answerer>(name: string, answer: Ask): Ask {
    return this.define(name, { answer, isDerived: true, isWide: true }) as Ask
  }

  /** Returns the current answer to a question, and records it as an input of the tracked work. */
  ask<Answer>(name: string, args: unknown[]): Answer {
    const key = this.keyOf(name, args)
    const { answer, fingerprint } = this.memoOf(key, name, args)
    active?.inputs.set(key, fingerprint)
    return answer as Answer
  }

  /**
   * Runs `work`, and records the questions that it asks in `inputs`, even if it throws. If `inputs`
   * is undefined, the questions aren't recorded anywhere, not even for an outer `track`.
   */
  track<Result>(inputs: Inputs | undefined, work: () => Result): Result {
    const leave = this.enter(inputs)
    try {
      return work()
    } finally {
      leave()
    }
  }

  /**
   * Starts tracking for asynchronous work, and returns the function that ends it. Unrelated work
   * must not run in between, because its questions would be recorded too.
   */
  enter(inputs: Inputs | undefined): () => void {
    const outer = active
    active = inputs && { tracker: this, inputs }
    return () => {
      active = outer
    }
  }

  /** Adds the inputs of a cached result to those of the tracked work that reuses the result. */
  restOn(inputs: Inputs): void {
    if (active) addInputs(active.inputs, inputs)
  }

  /** Whether every question in `inputs` still has the recorded answer. */
  isCurrent(inputs: Inputs): boolean {
    for (const [key, fingerprint] of inputs)
      if (this.memoOf(key).fingerprint !== fingerprint) return false
    return true
  }

  forget(name: string, ...args: unknown[]): void {
    this.revision++
    this.memos.delete(JSON.stringify([name, ...args]))
  }

  /**
   * Recomputes a cached answer at once. If it is unchanged, the revision stays the same, so no
   * dependent has to be rechecked.
   */
  recheck(name: string, ...args: unknown[]): void {
    const key = this.keyOf(name, args)
    const known = this.memos.get(key)
    this.memos.delete(key)
    if (known && this.memoOf(key, name, args).fingerprint !== known.fingerprint) this.revision++
  }

  forgetAll(): void {
    this.invalidatedAt = ++this.revision
  }

  /**
   * Returns a question's cache key. Most questions take one path and are asked often, so their keys
   * are interned: the engine then hashes each key string only once.
   */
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

  /**
   * Returns the cached answer, recomputing it if it is stale. Without `name` and `args`, as for a
   * question from recorded inputs, they are parsed from the key.
   */
  private memoOf(key: string, name?: string, args?: unknown[]): Memo {
    const known = this.memos.get(key)
    if (known && this.isFresh(known)) return known

    if (!name) [name, ...args] = JSON.parse(key) as [string, ...unknown[]]
    const question = (this.questions.get(name) ?? DISK_QUESTIONS.get(name))!
    const inputs = question.isDerived ? new Map() : undefined
    const answer = this.track(inputs, () => question.answer(...(args as never[])))
    const fingerprint = known && known.answer === answer ? known.fingerprint : fingerprintOf(answer)
    const memo = { answer, fingerprint, inputs, isWide: question.isWide, checkedAt: this.revision }
    this.memos.set(key, memo)
    return memo
  }

  private isFresh(memo: Memo): boolean {
    if (!memo.inputs) return memo.checkedAt >= this.invalidatedAt
    if (memo.isWide && this.trustsWide) return true
    if (memo.checkedAt !== this.revision && !this.isCurrent(memo.inputs)) return false
    memo.checkedAt = this.revision
    return true
  }
}
