// The questions to the worker thread that runs a project's stores.
import type { Resolution } from '../files/resolve'
import type { Reply } from '../threads/messages'
import { Thread } from '../threads/thread'
import type { BuildConfig, ConfigQuery, ConfigValue, ImportedValue, ImportQuery } from './types'
import type { Links, Reading } from './types'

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
  /** Runs the bundler's config file and returns the settings that it finds. */
  buildConfig(): BuildConfig
  /**
   * Reports changed files and corrected imports. Returns whether all earlier answers still hold.
   */
  refresh(edited: string[] | undefined, corrections: Resolution[]): boolean
}

/**
 * A connection to the code that answers questions. This is normally a `Thread`, but the Vite
 * plugin's worker and the playground answer in the same thread.
 */
export interface Channel {
  readonly isRunning: boolean
  send<Name extends keyof Questions>(
    name: Name,
    ...args: Parameters<Questions[Name]>
  ): Reply<ReturnType<Questions[Name]>>
  stop(): void
}

// The build puts every chunk in the same folder as the worker's entry file.
export const createStoreThread = (): Thread<Questions> =>
  new Thread(new URL('./store-worker.js', import.meta.url))
