// The bundler's side of protocol.ts. It has the bundler confirm the imports behind each of the
// worker's results, and replaces a worker that the project's code has hung or crashed.
import { SOURCE_FILE } from '../../../project/files'
import type { Resolution } from '../../../project/files/resolve'
import { Resolutions } from '../../bundlers/resolutions'
import type { Resolve } from '../../bundlers/resolutions'
import type { BundlerModule } from '../../request'
import type { BuildJob, BuildQuestions, Crash, FileResult } from './protocol'
import { takeThread } from './threads'

type FileQuestion = 'compile' | 'check'

interface Versions {
  /** Counts the changes of files. A result that was asked for before one may be stale. */
  files: number
  /** Counts the corrections of the store's imports. They matter to results that use the store. */
  store: number
}

/** A module that was sent to the worker. */
export interface Submitted {
  name: FileQuestion
  module: BundlerModule
  result: Promise<FileResult>
  /** The client's counts of changes when it was sent. */
  versions: Versions
}

export class BuildClient {
  private readonly thread = takeThread()
  private resolutions: Resolutions
  /** All corrections so far, which a new worker needs too. */
  private readonly corrections: Resolution[] = []
  /** The store's imports that the worker has listed, and that the bundler wasn't asked about yet. */
  private readonly storeImports: Resolution[] = []
  private storeConfirmed: Promise<unknown> = Promise.resolve()
  private readonly versions: Versions = { files: 0, store: 0 }
  /** The number of unanswered questions that may run the stores. */
  private preparing = 0
  private isPrepared = false
  /** Counts the workers that were replaced. */
  private restarts = 0
  /** Whether the worker is new since the last change, and so doesn't know all served files. */
  private hasForgotten = false
  private isClosed = false

  constructor(
    private readonly buildJob: BuildJob,
    private readonly root: string,
  ) {
    this.resolutions = new Resolutions(root)
    this.thread.open(buildJob)
  }

  /** Has the worker run the stores, if it hasn't yet or if `corrections` affect them. */
  prepare(corrections: Resolution[] = []): void {
    if (this.isPrepared && !corrections.length) return
    this.isPrepared = true
    this.corrections.push(...corrections)
    // The failure of a worker is reported with the files that wait for it.
    this.askAndPrepare('prepare', corrections).catch(() => {})
  }

  /**
   * Reports the edit of a file, or with undefined any change. Returns the served files that have to
   * be compiled again, or undefined if any of them may.
   */
  async refresh(edited: string | undefined): Promise<string[] | undefined> {
    this.versions.files++
    if (!edited || !SOURCE_FILE.test(edited)) this.resolutions = new Resolutions(this.root)
    const stale = await this.askAndPrepare('refresh', edited)
    const { hasForgotten } = this
    this.hasForgotten = false
    // The bundler may resolve any import differently once files are added or deleted.
    return edited && !hasForgotten ? stale : undefined
  }

  poll(file: string): Promise<void> {
    this.resolutions = new Resolutions(this.root)
    return this.askAndPrepare('poll', file)
  }

  submit(name: FileQuestion, module: BundlerModule): Submitted {
    this.prepare()
    const result = this.ask(name, module)
    // A failure is left to `confirm`, which may be called much later.
    result.then(({ storeImports = [] }) => this.storeImports.push(...storeImports)).catch(() => {})
    return { name, module, result, versions: { ...this.versions } }
  }

  /** Returns a module's result. It is made again until the bundler agrees with its imports. */
  async confirm(submitted: Submitted, resolve: Resolve): Promise<FileResult> {
    const { name, module, versions } = submitted
    const result = await submitted.result
    if (result.storeImports) await this.confirmStore(resolve)
    const isRight =
      (await this.confirmImports(result.imports, resolve)) &&
      versions.files === this.versions.files &&
      (versions.store === this.versions.store || !result.storeImports)
    return isRight ? result : this.confirm(this.submit(name, module), resolve)
  }

  /**
   * Asks the worker. If that crashes, a new one is asked, which avoids the project's code that was
   * running. Throws for an internal error, and for a second crash outside the project's code.
   */
  async ask<Name extends keyof BuildQuestions>(
    name: Name,
    ...args: Parameters<BuildQuestions[Name]>
  ): Promise<ReturnType<BuildQuestions[Name]>> {
    const { thread, restarts } = this
    // Sending a question would start a worker that nothing stops.
    if (this.isClosed) throw new Error('The build or the server has been closed.')
    const reply = thread.send(name, ...args)
    await reply.ready()
    const outcome = reply.take()
    if ('answer' in outcome) return outcome.answer
    if (restarts === this.restarts && !this.isClosed) {
      const isHopeless = thread.isRunning || (outcome.file === undefined && restarts > 0)
      if (isHopeless) throw new Error(`vuex-asr failed while reading the project: ${outcome.cause}`)
      this.restart({ failure: outcome, isInStore: this.preparing > 0 })
    }
    return this.ask(name, ...args)
  }

  /** Blocks until the worker has answered. Returns undefined if it fails. */
  askNow<Name extends keyof BuildQuestions>(
    name: Name,
    ...args: Parameters<BuildQuestions[Name]>
  ): ReturnType<BuildQuestions[Name]> | undefined {
    this.prepare()
    const outcome = this.thread.send(name, ...args).take()
    return 'answer' in outcome ? outcome.answer : undefined
  }

  /** Has the worker write the cache, and then stops it. */
  async close(): Promise<void> {
    this.isClosed = true
    if (this.buildJob.cachePath && this.thread.isRunning)
      await this.thread.send('writeCache').ready()
    this.thread.stop()
  }

  private confirmStore(resolve: Resolve): Promise<unknown> {
    if (!this.storeImports.length) return this.storeConfirmed
    const confirmed = this.resolutions
      .correctionsFor(this.storeImports.splice(0), resolve)
      .then((corrections) => {
        if (!corrections.length) return
        this.versions.store++
        this.prepare(corrections)
      })
    return (this.storeConfirmed = Promise.all([this.storeConfirmed, confirmed]))
  }

  private async confirmImports(imports: Resolution[], resolve: Resolve): Promise<boolean> {
    const corrections = await this.resolutions.correctionsFor(imports, resolve)
    if (corrections.length) this.prepare(corrections)
    return !corrections.length
  }

  /** Asks a question in which the stores may run, so that a crash meanwhile is put down to them. */
  private async askAndPrepare<Name extends 'prepare' | 'refresh' | 'poll'>(
    name: Name,
    ...args: Parameters<BuildQuestions[Name]>
  ): Promise<ReturnType<BuildQuestions[Name]>> {
    this.preparing++
    try {
      return await this.ask(name, ...args)
    } finally {
      this.preparing--
    }
  }

  /** Starts a worker that doesn't run the code in which the last one has crashed. */
  private restart(crash: Crash): void {
    this.restarts++
    this.hasForgotten = true
    this.isPrepared = false
    this.thread.open({ ...this.buildJob, crash })
    this.prepare(this.corrections.splice(0))
  }
}
