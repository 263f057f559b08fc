// The messages between the main thread and the worker thread that runs a project's stores.
import type { MessagePort } from 'node:worker_threads'
import type { SourceMap } from 'magic-string'
import type { Diagnostic } from '../../diagnostics/diagnostic'
import type { Inputs } from '../files/inputs'
import type { ScriptPart } from '../files/known'
import type { Resolution } from '../files/resolve'
import type { BuildConfig, ConfigQuery, ConfigValue, ImportedValue, ImportQuery } from './types'
import type { Links, Reading } from './types'

export interface WorkerData {
  port: MessagePort
  /**
   * A shared counter of the worker's messages, on which the main thread can block until the next.
   */
  signal: Int32Array
}

/** The questions about the stores. An answer may be cached until `refresh` returns false. */
export interface StoreQuestions {
  /** Runs the stores and returns their names. */
  read(): Reading
  links(): Links
  /** Returns the array in the initial state that an `asr-bind-config` refers to. */
  config(query: ConfigQuery): ConfigValue
  /** Evaluates an import, to learn whether it is the store or a constant with store names. */
  imported(query: ImportQuery): ImportedValue
  /** Returns the source files that match a regular expression outside their comments. */
  search(source: string, flags: string): string[]
  /**
   * Checks whether any store code may define `word`, and otherwise suggests the most similar word.
   */
  wordInPlaceOf(word: string): { isDefined: boolean; nearest?: string }
}

export interface Questions extends StoreQuestions {
  /** Opens the project from a `Job`. This must be the first message. */
  open(job: unknown): void
  /** Runs the bundler's config file and returns the settings that it finds. */
  buildConfig(): BuildConfig
  /**
   * Reports changed files and corrected imports. Returns whether all earlier answers still hold.
   */
  refresh(edited: string[] | undefined, corrections: Resolution[]): boolean
  /**
   * Returns the components that may gain props from a parent's binders, without running the store.
   */
  possibleChildren(): Set<string>
  /**
   * Compiles and checks a file. Returns undefined if `earlier`, the inputs of a cached result, are
   * still current.
   */
  compile(file: SentFile, earlier: Inputs | undefined): FileResult | undefined
  /** Works like `compile` for a file that only needs checking. It has the lowest priority. */
  check(file: SentFile, earlier: Inputs | undefined): FileResult | undefined
}

/** A file that the bundler sends to the worker to be compiled or checked. */
export interface SentFile {
  path: string
  text: string
  part?: ScriptPart
  needsMap: boolean
}

export interface FileResult {
  code?: string
  map?: SourceMap
  diagnostics: Diagnostic[]
  inputs: Inputs
}

export interface ThreadQuestion {
  id: number
  name: keyof Questions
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

/**
 * A connection to the code that answers questions. This is normally a `Thread`, but the worker's
 * own project and the playground answer in the same thread.
 */
export interface Channel {
  readonly isRunning: boolean
  send<Name extends keyof Questions>(
    name: Name,
    ...args: Parameters<Questions[Name]>
  ): Reply<ReturnType<Questions[Name]>>
  stop(): void
}
