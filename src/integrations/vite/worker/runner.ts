import type { Compiled } from '../../../compiler'
import { formatDiagnostic } from '../../../diagnostics/diagnostic'
import type { Diagnostic } from '../../../diagnostics/diagnostic'
import { ProjectConfig } from '../../../project/config'
import type { Transformed } from '../../bundlers/hooks'
import type { Resolve } from '../../bundlers/resolutions'
import { isStoreFailure, throwErrors } from '../../report'
import type { BundlerModule } from '../../request'
import { BuildClient } from './client'
import type { Submitted } from './client'
import type { BuildJob, FileResult } from './protocol'

/** The common part of the runners that have a worker thread compile and check their modules. */
export abstract class WorkerRunner {
  readonly config: ProjectConfig
  readonly needsMaps: boolean
  closed: Promise<void> | undefined
  /** The failures of the store that have been shown. Many files run into the same one. */
  protected readonly reportedFailures = new Set<string>()
  private readonly outputs = new Map<string, Compiled | undefined>()
  private openClient: BuildClient | undefined

  constructor(private readonly buildJob: BuildJob) {
    this.config = new ProjectConfig(buildJob.job.options, buildJob.job.setting)
    this.needsMaps = buildJob.needsMaps
  }

  /** The client is opened on first use, and again after `close`. */
  get client(): BuildClient {
    return (this.openClient ??= new BuildClient(this.buildJob, this.config.root))
  }

  outputOf(file: string): Compiled | undefined {
    return this.outputs.get(file)
  }

  report(diagnostics: Diagnostic[]): Diagnostic[] {
    const { reportedFailures } = this
    throwErrors(diagnostics)
    return diagnostics.filter((each) => {
      if (!isStoreFailure(each)) return true
      const text = formatDiagnostic(each)
      return !reportedFailures.has(text) && reportedFailures.add(text)
    })
  }

  close(): void {
    if (this.openClient) this.closed = this.openClient.close()
    this.openClient = undefined
    this.reportedFailures.clear()
  }

  protected get isOpen(): boolean {
    return !!this.openClient
  }

  protected submit(module: BundlerModule): Submitted {
    return this.client.submit('compile', module)
  }

  protected async compile(
    module: BundlerModule,
    resolve: Resolve,
  ): Promise<FileResult & Transformed> {
    const result = await this.client.confirm(this.submit(module), resolve)
    const { code, map } = result
    const compiled = code === undefined ? undefined : { code, createMap: () => map! }
    if (this.needsMaps) this.outputs.set(module.file, compiled)
    return { ...result, compiled }
  }
}
