// The messages between a `Thread` and its worker, whatever the questions are.
import type { MessagePort } from 'node:worker_threads'
import type { Inputs } from '../files/inputs'

export interface WorkerData {
  port: MessagePort
  /**
   * A shared counter of the worker's messages, on which the main thread can block until the next.
   */
  signal: Int32Array
}

/** The questions that a worker answers, as the signatures of functions by their names. */
export type QuestionTable<Table> = { [Name in keyof Table]: (...args: never[]) => unknown }

export interface ThreadQuestion<Name = string> {
  id: number
  name: Name
  args: unknown[]
}

/** The reason why the worker gave no answer, and the file whose code was running at the time. */
export interface ThreadFailure {
  cause: string
  file?: string
}

/**
 * An answer or a failure. The answer to a store question comes with the inputs that it depends on.
 */
export type ThreadOutcome<Answer> = { answer: Answer; inputs?: Inputs } | ThreadFailure

/** A message from the worker: the file whose code starts to run, or the outcome of a question. */
export type ThreadMessage = { running: string } | { id: number; outcome: ThreadOutcome<unknown> }

export interface Reply<Answer> {
  /** Resolves once `take` won't block. */
  ready(): Promise<void>
  /** Returns the outcome, blocking the thread until it has arrived. */
  take(): ThreadOutcome<Answer>
}
