// What the thread that runs a project's store is asked, and how it answers.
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
  /** Counts the messages, so that the main thread can sleep until the next. */
  signal: Int32Array
}

/** Their answers hold until the thread says otherwise. */
export interface StoreQuestions {
  read(): Reading
  links(): Links
  config(query: ConfigQuery): ConfigValue
  imported(query: ImportQuery): ImportedValue
  search(source: string, flags: string): string[]
  wordInPlaceOf(word: string): { isDefined: boolean; nearest?: string }
}

export interface Questions extends StoreQuestions {
  /** Comes first, with all that it takes to open the project. */
  open(job: unknown): void
  buildConfig(): BuildConfig
  /** Tells of changes. The answer is whether all the answers so far still hold. */
  refresh(edited: string[] | undefined, corrections: Resolution[]): boolean
  /** The components that another file's binders may give props. It doesn't wait for the store. */
  possibleChildren(): Set<string>
  /** Compiles and checks a file. With the inputs of an earlier result, there is no answer while those are current. */
  compile(file: SentFile, earlier: Inputs | undefined): FileResult | undefined
  /** The same for a file that has nothing to compile, whose answer can wait. */
  check(file: SentFile, earlier: Inputs | undefined): FileResult | undefined
}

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

/** Why there is no answer, and the file whose code was running. */
export interface ThreadFailure {
  cause: string
  file?: string
}

/** `inputs` are what the answer to a store question rests on. */
export type ThreadOutcome<Answer> = { answer: Answer; inputs?: Inputs } | ThreadFailure

export type ThreadMessage = { running: string } | { id: number; outcome: ThreadOutcome<unknown> }

export interface Reply<Answer> {
  /** Resolves once `take` won't block. */
  ready(): Promise<void>
  take(): ThreadOutcome<Answer>
}

/** The way to whoever answers. */
export interface Channel {
  readonly isRunning: boolean
  send<Name extends keyof Questions>(
    name: Name,
    ...args: Parameters<Questions[Name]>
  ): Reply<ReturnType<Questions[Name]>>
  stop(): void
}
