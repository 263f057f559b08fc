import { isDeepStrictEqual } from 'node:util'
import type { Evidence } from '../files/evidence'
import type { Question } from './protocol'
import { Thread } from './thread'
import type { Outcome } from './thread'

/** What a store was asked and has answered, by the question's text, and what those answers rest on. */
export interface Interview {
  answers: Map<string, { question: Question; answer: unknown }>
  evidence: Evidence
}

const emptyInterview = (): Interview => ({ answers: new Map(), evidence: new Map() })

/** A thread that starts only for a question to which it has no answer from an earlier build. */
export class RecallingThread extends Thread {
  recalled = emptyInterview()
  private question: Question | undefined
  private state: 'unstarted' | 'started' | 'failed' = 'unstarted'

  override send(question: Question): void {
    this.question = question
    if (!this.recalled.answers.has(JSON.stringify(question))) super.send(question)
  }

  override take<Answer>(): Outcome<Answer> {
    const question = this.question!
    const key = JSON.stringify(question)
    const { answers } = this.recalled
    if (answers.has(key)) return { answer: answers.get(key)!.answer as Answer }
    const outcome = super.take<Answer>()
    if ('answer' in outcome) answers.set(key, { question, answer: outcome.answer })
    this.state = 'answer' in outcome && this.state !== 'failed' ? 'started' : 'failed'
    return outcome
  }

  /** Whether the store says today all that it said then. */
  agreesWith({ answers }: Interview): boolean {
    return [...answers.values()].every(({ question, answer }) =>
      isDeepStrictEqual(this.ask(question.name, question.ask), { answer }),
    )
  }

  /** All so far, unless the thread has crashed or run out of time, which may not happen again. */
  get interview(): Interview | undefined {
    if (this.state !== 'started') return this.state === 'unstarted' ? this.recalled : undefined
    super.send({ name: 'evidence', ask: undefined })
    const outcome = super.take<Evidence>()
    const { answers, evidence } = this.recalled
    return 'answer' in outcome
      ? { answers, evidence: new Map([...evidence, ...outcome.answer]) }
      : undefined
  }

  override stop(): void {
    super.stop()
    this.recalled = emptyInterview()
    this.state = 'unstarted'
  }
}
