// The bundler's side of protocol.ts. It has the bundler confirm the imports behind each of the
// worker's results, and replaces a worker that the project's code has hung or crashed.
import type { ProjectConfig } from '../../../project/config'
import type { Resolution } from '../../../project/files/resolve'
import { Resolutions } from '../../bundlers/resolutions'
import type { Resolve } from '../../bundlers/resolutions'
import type { BundlerModule } from '../../request'
import type { BuildJob, BuildQuestions, Crash, FileResult } from './protocol'
import { takeThread } from './threads'

type FileQuestion = 'compile' | 'check'

/** A module that was sent to the worker. */
export interface Submitted {
  name: FileQuestion
  module: BundlerModule
  result: Promise<FileResult>
  /** The value of `BuildClient.storeVersion` when it was sent. */
  storeVersion: number
}

export class BuildClient {
  readonly components: Promise<Map<string, boolean>>
  private readonly thread = takeThread()
  private readonly resolutions: Resolutions
  /** All corrections so far, which a new worker needs too. */
  private readonly corrections: Resolution[] = []
  /** The store's imports that the worker has listed, and that the bundler wasn't asked about yet. */
  private readonly storeImports: Resolution[] = []
  private storeConfirmed: Promise<unknown> = Promise.resolve()
  /** Counts the corrections of the store's imports. Each makes the results before it stale. */
  private storeVersion = 0
  /** The latest `prepare` question, and whether the worker has answered it. */
  private preparation: { isDone: boolean } | undefined
  private crash: Crash | undefined
  /** Counts the workers that were replaced. */
  private restarts = 0
  private isClosed = false

  constructor(
    private readonly buildJob: BuildJob,
    { root, check }: ProjectConfig,
  ) {
    this.resolutions = new Resolutions(root)
    this.thread.open(buildJob)
    this.components = this.ask('components')
    this.components.catch(ignore)
    // Without the check, the store runs only once a file may need it.
    if (check) this.prepare([])
  }

  submit(name: FileQuestion, module: BundlerModule): Submitted {
    if (!this.preparation) this.prepare([])
    const result = this.ask(name, module)
    result.then(({ storeImports = [] }) => this.storeImports.push(...storeImports), ignore)
    return { name, module, result, storeVersion: this.storeVersion }
  }

  /** Returns a module's result. It is made again until the bundler agrees with its imports. */
  async confirm(submitted: Submitted, resolve: Resolve): Promise<FileResult> {
    const result = await submitted.result
    if (result.storeImports) await this.confirmStore(resolve)
    const isRight = await this.confirmImports(result.imports, resolve)
    if (isRight && (!result.storeImports || submitted.storeVersion === this.storeVersion))
      return result
    return this.confirm(this.submit(submitted.name, submitted.module), resolve)
  }

  /** Has the worker write the cache, and then stops it. */
  async close(): Promise<void> {
    this.isClosed = true
    if (this.thread.isRunning) await this.thread.send('writeCache').ready()
    this.thread.stop()
  }

  private confirmStore(resolve: Resolve): Promise<unknown> {
    if (!this.storeImports.length) return this.storeConfirmed
    const confirmed = this.resolutions
      .correctionsFor(this.storeImports.splice(0), resolve)
      .then((corrections) => {
        if (!corrections.length) return
        this.storeVersion++
        this.prepare(corrections)
      })
    return (this.storeConfirmed = Promise.all([this.storeConfirmed, confirmed]))
  }

  private async confirmImports(imports: Resolution[], resolve: Resolve): Promise<boolean> {
    const corrections = await this.resolutions.correctionsFor(imports, resolve)
    if (corrections.length) this.prepare(corrections)
    return !corrections.length
  }

  private prepare(corrections: Resolution[]): void {
    const preparation = { isDone: false }
    this.preparation = preparation
    this.corrections.push(...corrections)
    this.ask('prepare', corrections).then(() => (preparation.isDone = true), ignore)
  }

  private async ask<Name extends keyof BuildQuestions>(
    name: Name,
    ...args: Parameters<BuildQuestions[Name]>
  ): Promise<ReturnType<BuildQuestions[Name]>> {
    const { thread, restarts } = this
    const reply = thread.send(name, ...args)
    await reply.ready()
    const outcome = reply.take()
    if ('answer' in outcome) return outcome.answer
    if (restarts === this.restarts) {
      const mayRecover = !thread.isRunning && !this.isClosed && !this.crash?.isInStore
      if (!mayRecover) throw new Error(`vuex-asr's worker has failed: ${outcome.cause}`)
      this.restart({ failure: outcome, isInStore: !!this.crash || !this.preparation?.isDone })
    }
    return this.ask(name, ...args)
  }

  /** Starts a worker that doesn't run the code in which the last one has crashed. */
  private restart(crash: Crash): void {
    this.crash = crash
    this.restarts++
    this.thread.open({ ...this.buildJob, crash })
    this.prepare(this.corrections.splice(0))
  }
}

/** Handles the failure of a question that may be awaited late or never. Other questions report it. */
function ignore(): void {}
