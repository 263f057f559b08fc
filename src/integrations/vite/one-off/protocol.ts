// The questions that a one-off build asks its worker thread.
import type { SourceMap } from 'magic-string'
import type { Diagnostic } from '../../../diagnostics/diagnostic'
import type { Job } from '../../../project/config'
import type { Resolution } from '../../../project/files/resolve'
import type { ThreadFailure } from '../../../project/threads/messages'
import type { BundlerModule } from '../../request'

export interface BuildJob {
  job: Job
  needsMaps: boolean
  /** Undefined if the cache is off. */
  cachePath: string | undefined
  /** Set if the project's code has hung or crashed an earlier worker of this build. */
  crash?: Crash
}

export interface Crash {
  failure: ThreadFailure
  /** Whether it happened while the stores ran, and not while a file's import was evaluated. */
  isInStore: boolean
}

export interface FileResult {
  code?: string
  map?: SourceMap
  diagnostics: Diagnostic[]
  /** The imports that the result depends on, which the bundler must confirm. */
  imports: Resolution[]
  /**
   * The store's imports that no earlier result has listed. Undefined if this result doesn't depend
   * on the store.
   */
  storeImports?: Resolution[]
}

export interface BuildQuestions {
  /** Maps each of the project's components to whether it may gain props from a parent's binders. */
  components(): Map<string, boolean>
  /**
   * Applies the bundler's corrections, and runs the stores if they need it. This must be asked
   * before `compile` and `check`.
   */
  prepare(corrections: Resolution[]): void
  /** Compiles and checks a module. */
  compile(module: BundlerModule): FileResult
  /** Works like `compile`, but comes last, because the build doesn't wait for it. */
  check(module: BundlerModule): FileResult
  writeCache(): void
}
