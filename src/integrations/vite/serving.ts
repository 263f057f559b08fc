// The runner for one environment of a dev server. It keeps each module's result, to work out which
// modules a file change affects.
import { isDeepStrictEqual } from 'node:util'
import type { Job } from '../../project/config'
import { readIfThere, toSlashes } from '../../project/files'
import { resolverOf } from '../bundlers/hooks'
import type { RollupContext, Runner, Transformed } from '../bundlers/hooks'
import type { Resolve } from '../bundlers/resolutions'
import type { BundlerModule } from '../request'
import type { Submitted } from './worker/client'
import type { FileResult } from './worker/protocol'
import { WorkerRunner } from './worker/runner'

/** What a runner needs from the dev servers. */
interface ServerLink {
  watch(file: string): void
  removeRunner(runner: ServingRunner): void
}

interface Served {
  module: BundlerModule
  resolve: Resolve
  result: FileResult
}

/**
 * The part of a result whose change makes a module stale. It includes the resolved imports, because
 * Vite writes those paths into the module.
 */
const visiblePartOf = ({ code, diagnostics, imports }: FileResult): unknown => [
  code,
  diagnostics,
  code && imports,
]

export class ServingRunner extends WorkerRunner implements Runner {
  readonly isServing = true
  private readonly served = new Map<string, Served>()
  private readonly watched = new Set<string>()
  /**
   * The file of the last edit, which is compiled while Vite still prepares its hot update. The
   * result serves until the watcher reports another change.
   */
  private edited: Submitted | undefined

  /** `isWatching` is false if the server's watcher is turned off. */
  constructor(
    job: Job,
    private readonly servers: ServerLink,
    private readonly isWatching: boolean,
  ) {
    super({ job, needsMaps: true, isServing: true })
  }

  transform(module: BundlerModule, context: RollupContext): Promise<Transformed> {
    return this.serve(module, resolverOf(context))
  }

  override close(): void {
    super.close()
    this.edited = undefined
    this.servers.removeRunner(this)
  }

  /**
   * Returns the code that a file's new text compiles to, or that text if there is none. Errors are
   * left to the file's transform.
   */
  async preview(file: string, code: string): Promise<string> {
    const result = await this.whileOpen(() => this.submit({ file, code }).result)
    return result?.code ?? code
  }

  /**
   * Handles a change of `file`, and compiles the affected modules again. Returns a map from each
   * module whose result has changed to the files that it depends on.
   */
  async update(file: string, isEdit: boolean): Promise<Map<string, string[]>> {
    return (await this.whileOpen(() => this.findStale(file, isEdit))) ?? new Map()
  }

  protected override submit(module: BundlerModule): Submitted {
    return isDeepStrictEqual(module, this.edited?.module) ? this.edited! : super.submit(module)
  }

  /** Returns undefined if the server is closed before or during `work`, as on a restart. */
  private async whileOpen<Result>(work: () => Promise<Result>): Promise<Result | undefined> {
    try {
      return this.isOpen ? await work() : undefined
    } catch (error) {
      if (this.isOpen) throw error
      return undefined
    }
  }

  private async findStale(file: string, isEdit: boolean): Promise<Map<string, string[]>> {
    const stale = new Map<string, string[]>()
    const refreshed = this.client.refresh(isEdit ? file : undefined)
    // Sent behind the change, the file is compiled as soon as the worker has applied that.
    this.edited = isEdit && this.isWatching ? this.submitFromDisk(file) : undefined
    const affected = await refreshed
    await Promise.all(
      (affected ?? [...this.served.keys()]).map(async (path) => {
        const before = this.served.get(path)
        if (!before || path === file || !this.isOpen) return
        const next = await this.serve(before.module, before.resolve)
        if (!isDeepStrictEqual(visiblePartOf(next), visiblePartOf(before.result)))
          stale.set(path, next.files!)
      }),
    )
    if (stale.size) this.reportedFailures.clear()
    // Vite would update the edited file last. If it is the parent of a stale child, it has to go
    // first.
    const children = this.served.get(file)?.result.files ?? []
    if (children.some((child) => stale.has(toSlashes(child)))) stale.set(file, children)
    return stale
  }

  private submitFromDisk(file: string): Submitted | undefined {
    const code = this.served.has(file) ? readIfThere(file) : undefined
    return code === undefined ? undefined : super.submit({ file, code })
  }

  private async serve(module: BundlerModule, resolve: Resolve): Promise<FileResult & Transformed> {
    if (!this.isWatching) await this.client.poll(module.file)
    const result = await this.compile(module, resolve)
    this.served.set(module.file, { module, resolve, result })
    for (const file of this.isWatching ? result.outsideFiles! : []) {
      if (!this.watched.has(file)) this.servers.watch(file)
      this.watched.add(file)
    }
    return result
  }
}
