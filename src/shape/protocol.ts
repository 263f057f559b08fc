// What the thread that runs a project's store is asked, and how it answers.
import type { MessagePort } from 'node:worker_threads'
import type { Diagnostic } from '../diagnostics/diagnostic'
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
  /** Checks a file, unless `clean` are the inputs of a check that found nothing and still holds. */
  check(file: FileToCheck, clean: Inputs | undefined): { diagnostics: Diagnostic[]; inputs: Inputs }
}

export interface FileToCheck {
  path: string
  text: string
  part?: ScriptPart
}

export interface Question {
  id: number
  name: keyof Questions
  args: unknown[]
}

/** Why there is no answer, and the file whose code was running. */
export interface Failure {
  cause: string
  file?: string
}

/** `inputs` are what the answer to a store question rests on. */
export type Outcome<Answer> = { answer: Answer; inputs?: Inputs } | Failure

export type Message = { running: string } | { id: number; outcome: Outcome<unknown> }

export interface Reply<Answer> {
  /** Whether `take` won't block. */
  isReady(): boolean
  take(): Outcome<Answer>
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
