// Dependency tracking, which decides whether a cached result is stale.
//
// A *question* is a named, memoized function about the project, such as "what is the text of this
// file?". Work depends on the answers that it was given. Keys and fingerprints are made only when
// an answer is compared or is listed in `Inputs`, which most answers of a first build never are.
import { getOrInsert } from '../../collections'
import { fingerprintOf } from './inputs'
import type { Inputs } from './inputs'

/**
 * Computes an answer. The arguments and the answer must be serializable as JSON, apart from maps
 * and sets in the answer. Arguments beyond the function's `length` are dropped, so a parameter must
 * not have a default value.
 */
type Answerer = (...args: never[]) => unknown

interface Definition {
  answer: Answerer
  /** Whether the answer is computed only from other questions, and so changes only when they do. */
  isDerived: boolean
  /**
   * Whether the question is project-wide: it depends on so many files that rechecking it is slow.
   */
  isWide: boolean
}

interface Question {
  name: string
  definition: Definition
  /** The cached answers, by `idOf` their arguments. */
  memos: Map<unknown, Memo>
}

/**
 * The cached answer to one question. The object is replaced only when the answer changes, so work
 * is current as long as its memos are the tracker's.
 */
interface Memo {
  question: Question
  args: unknown[]
  /** The memo's key in its question's `memos`. */
  id: unknown
  answer: unknown
  /** The answers that this one was computed from. Undefined unless the question is derived. */
  dependencies: Dependencies | undefined
  /** The tracker's revision when the answer was last known to be current. */
  checkedAt: number
  /** The memo's entry in `Inputs`, once it has been needed. */
  input: [key: string, fingerprint: string] | undefined
}

/** The answers that some work was given. Unlike `Inputs`, they mean nothing to another tracker. */
export type Dependencies = Set<Memo>

/** The value of `checkedAt` for an answer that must be computed again. */
const FORGOTTEN = -1

/** Most questions take one path, which serves as a key as it is. */
const idOf = (args: unknown[]): unknown =>
  args.length > 1 || typeof args[0] === 'object' ? JSON.stringify(args) : args[0]

/** Drops the extra arguments that `filter` or `find` pass to a callback. */
const ownArguments = (args: unknown[], { length }: Answerer): unknown[] =>
  args.length > length ? args.slice(0, length) : args

const inputOf = (memo: Memo): [key: string, fingerprint: string] =>
  (memo.input ??= [JSON.stringify([memo.question.name, ...memo.args]), fingerprintOf(memo.answer)])

export function toInputs(dependencies: Dependencies): Inputs {
  const inputs: Inputs = new Map()
  for (const memo of dependencies) inputs.set(...inputOf(memo))
  return inputs
}

/** The work that is being tracked. Every answer that it is given joins its dependencies. */
let active: { tracker: Tracker; dependencies: Dependencies } | undefined
const DISK_QUESTIONS = new Map<string, Definition>()

/**
 * Defines a question about the file system, which every project's tracker can ask. While nothing is
 * being tracked, the returned function just calls `answer`.
 */
export function diskQuestion<Args extends unknown[], Answer>(
  name: string,
  answer: (...args: Args) => Answer,
  isDerived: boolean = false,
): (...args: Args) => Answer {
  const untyped = answer as unknown as Answerer
  DISK_QUESTIONS.set(name, { answer: untyped, isDerived, isWide: false })
  return (...args) =>
    active ? active.tracker.ask(name, ownArguments(args, untyped)) : answer(...args)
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
  /** A memo for each key of `Inputs`. A dev server checks the same keys after every edit. */
  private readonly memosByKey = new Map<string, Memo>()

  /**
   * Defines a question that reads external state directly. Its answer is cached until `forget`,
   * `recheck` or `forgetAll`.
   */
  observe<Ask extends Answerer>(name: string, answer: Ask): Ask {
    return this.define(name, { answer, isDerived: false, isWide: false }) as Ask
  }

  /**
   * Defines a question that is computed from other questions. It is recomputed when one of them
   * changes, and its dependents stay current if the new answer equals the old one.
   */
  derive<Ask extends Answerer>(name: string, answer: Ask): Ask {
    return this.define(name, { answer, isDerived: true, isWide: false }) as Ask
  }

  /** Defines a derived question that depends on much of the project. See `trustsWide`. */
  deriveWide<Ask extends Answerer>(name: string, answer: Ask): Ask {
    return this.define(name, { answer, isDerived: true, isWide: true }) as Ask
  }

  /** Returns the current answer to a question, and records that the tracked work depends on it. */
  ask<Answer>(name: string, args: unknown[]): Answer {
    return this.answerTo(this.questionOf(name)!, args) as Answer
  }

  /**
   * Runs `work`, and adds the answers that it is given to `dependencies`, even if it throws. If that
   * is undefined, they aren't recorded anywhere, not even for an outer `track`.
   */
  track<Result>(dependencies: Dependencies | undefined, work: () => Result): Result {
    const outer = active
    active = dependencies && { tracker: this, dependencies }
    try {
      return work()
    } finally {
      active = outer
    }
  }

  /**
   * Works like `track` for asynchronous work. Unrelated work must not run meanwhile, because its
   * questions would be recorded too.
   */
  trackAsync<Result>(dependencies: Dependencies, work: () => Promise<Result>): Promise<Result> {
    const outer = active
    active = { tracker: this, dependencies }
    return work().finally(() => (active = outer))
  }

  /** Makes the tracked work depend on all that a cached result, which it reuses, depends on. */
  restOn(dependencies: Dependencies): void {
    if (active) for (const memo of dependencies) active.dependencies.add(memo)
  }

  /** Whether each of these answers is still the current one. */
  holds(dependencies: Dependencies): boolean {
    for (const memo of dependencies)
      if (this.memoOf(memo.question, memo.args, memo.id) !== memo) return false
    return true
  }

  /** Whether every question in `inputs` still has the recorded answer. */
  isCurrent(inputs: Inputs): boolean {
    for (const [key, fingerprint] of inputs) {
      const memo = this.memoAt(key)
      if (!memo || inputOf(memo)[1] !== fingerprint) return false
    }
    return true
  }

  forget(name: string, ...args: unknown[]): void {
    this.revision++
    const known = this.questionOf(name)!.memos.get(idOf(args))
    if (known) known.checkedAt = FORGOTTEN
  }

  /**
   * Recomputes a cached answer at once. If it is unchanged, the revision stays the same, so no
   * dependent has to be rechecked.
   */
  recheck(name: string, ...args: unknown[]): void {
    const question = this.questionOf(name)!
    const known = question.memos.get(idOf(args))
    if (known && this.compute(question, args, known.id, known) !== known) this.revision++
  }

  forgetAll(): void {
    this.invalidatedAt = ++this.revision
  }

  /** A question that is defined again keeps its cached answers. */
  private define(name: string, definition: Definition): Answerer {
    const question = getOrInsert(this.questions, name, () => ({
      name,
      definition,
      memos: new Map(),
    }))
    question.definition = definition
    return (...args) => this.answerTo(question, ownArguments(args, definition.answer))
  }

  private questionOf(name: string): Question | undefined {
    if (!this.questions.has(name) && DISK_QUESTIONS.has(name))
      this.define(name, DISK_QUESTIONS.get(name)!)
    return this.questions.get(name)
  }

  private answerTo(question: Question, args: unknown[]): unknown {
    const memo = this.memoOf(question, args, idOf(args))
    active?.dependencies.add(memo)
    return memo.answer
  }

  /** Returns the current memo for a key of `Inputs`, or undefined if its question is unknown. */
  private memoAt(key: string): Memo | undefined {
    const known = this.memosByKey.get(key)
    if (known) return this.memoOf(known.question, known.args, known.id)
    const [name, ...args] = JSON.parse(key) as [string, ...unknown[]]
    const question = this.questionOf(name)
    const memo = question && this.memoOf(question, args, idOf(args))
    if (memo) this.memosByKey.set(key, memo)
    return memo
  }

  private memoOf(question: Question, args: unknown[], id: unknown): Memo {
    const known = question.memos.get(id)
    return known && this.isFresh(known) ? known : this.compute(question, args, id, known)
  }

  private compute(question: Question, args: unknown[], id: unknown, known?: Memo): Memo {
    const { definition } = question
    const dependencies = definition.isDerived ? new Set<Memo>() : undefined
    const answer = this.track(dependencies, () => definition.answer(...(args as never[])))
    const checkedAt = this.revision
    const memo = { question, args, id, answer, dependencies, checkedAt, input: undefined }
    if (known && (known.answer === answer || inputOf(known)[1] === inputOf(memo)[1]))
      return Object.assign(known, { answer, dependencies, checkedAt })
    question.memos.set(id, memo)
    return memo
  }

  private isFresh(memo: Memo): boolean {
    if (!memo.dependencies) return memo.checkedAt >= this.invalidatedAt
    if (memo.checkedAt === this.revision) return true
    if (this.trustsWide && memo.question.definition.isWide) return true
    if (!this.holds(memo.dependencies)) return false
    memo.checkedAt = this.revision
    return true
  }
}
