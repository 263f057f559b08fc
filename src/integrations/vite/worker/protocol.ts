// The questions that the Vite plugin asks the worker thread which compiles and checks for it.
import type { SourceMap } from 'magic-string'
import type { Diagnostic } from '../../../diagnostics/diagnostic'
import type { Job } from '../../../project/config'
import type { Inputs } from '../../../project/files/inputs'
import type { Resolution } from '../../../project/files/resolve'
import type { ThreadFailure } from '../../../project/threads/messages'
import type { BundlerModule } from '../../request'

export interface BuildJob {
  job: Job
  needsMaps: boolean
  /** Whether the worker keeps its results for a dev server, to tell which ones a change affects. */
  isServing?: boolean
  /** The file for the results of a one-off build. Undefined if the cache is off. */
  cachePath?: string
  /** Set if the project's code has hung or crashed an earlier worker. */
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
  /** For a dev server, the files whose text the result depends on, without the store's. */
  files?: string[]
  /** For a dev server, the files outside the root that the result depends on, with the store's. */
  outsideFiles?: string[]
}

/** A file of an installed package, compiled for Vite's pre-bundling. */
export interface PackageResult extends Pick<FileResult, 'code' | 'map' | 'diagnostics'> {
  /** The app's store files that the code imports. */
  storeFiles: string[]
}

export interface BuildQuestions {
  /** Maps each of the project's components to whether it may gain props from a parent's binders. */
  components(): Map<string, boolean>
  /** Applies the bundler's corrections, and runs the stores if they need it. */
  prepare(corrections: Resolution[]): void
  /**
   * Applies the edit of a file, or with undefined any change, and runs the stores if they need it.
   * Returns the served files whose inputs have changed.
   */
  refresh(edited: string | undefined): string[]
  /** Checks the disk for changes. A dev server without a watcher asks this before each file. */
  poll(file: string): void
  /** Compiles and checks a module. */
  compile(module: BundlerModule): FileResult
  /** Works like `compile`, but comes last, because the build doesn't wait for it. */
  check(module: BundlerModule): FileResult
  compilePackage(module: BundlerModule): PackageResult
  /** Whether a module is compiled or checked, and so depends on other files. */
  handles(module: BundlerModule): boolean
  isCurrent(inputs: Inputs): boolean
  writeCache(): void
}
