// The runner for `vite build` without watch mode. Files don't change during such a build, so a
// worker thread can compile and check them while Vue's plugin works in the bundler's thread.
import type { Compiled } from '../../../compiler'
import { mayUseSyntax } from '../../../compiler/text-tests'
import { formatDiagnostic } from '../../../diagnostics/diagnostic'
import type { Diagnostic } from '../../../diagnostics/diagnostic'
import { ProjectConfig } from '../../../project/config'
import { isComponentFile, realPathOf } from '../../../project/files'
import { resolverOf } from '../../bundlers/hooks'
import type { RollupContext, Runner, Transformed } from '../../bundlers/hooks'
import { isStoreFailure, throwErrors } from '../../report'
import type { BundlerModule } from '../../request'
import { BuildClient } from './client'
import type { Submitted } from './client'
import type { BuildJob } from './protocol'

export class OneOffRunner implements Runner {
  readonly config: ProjectConfig
  readonly needsMaps: boolean
  closed: Promise<void> | undefined
  private current: BuildClient | undefined
  /** The modules that only need checking, whose results are collected at the end of the build. */
  private readonly checks: Submitted[] = []
  private readonly outputs = new Map<string, Compiled>()
  private readonly reportedFailures = new Set<string>()

  constructor(private readonly buildJob: BuildJob) {
    this.config = new ProjectConfig(buildJob.job.options, buildJob.job.setting)
    this.needsMaps = buildJob.needsMaps
  }

  start(): void {
    void this.client
  }

  async transform(module: BundlerModule, context: RollupContext): Promise<Transformed> {
    const { client } = this
    if (!(await this.mayCompile(module))) {
      if (this.config.check) this.checks.push(client.submit('check', module))
      return { diagnostics: [] }
    }
    const submitted = client.submit('compile', module)
    const { code, map, diagnostics } = await client.confirm(submitted, resolverOf(context))
    const compiled = code === undefined ? undefined : { code, createMap: () => map! }
    if (compiled && this.needsMaps) this.outputs.set(module.file, compiled)
    return { compiled, diagnostics }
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

  async end(context: RollupContext): Promise<Diagnostic[]> {
    const resolve = resolverOf(context)
    const results = this.checks.splice(0).map((each) => this.client.confirm(each, resolve))
    return (await Promise.all(results)).flatMap(({ diagnostics }) => diagnostics)
  }

  close(): void {
    this.closed = this.current?.close()
    this.current = undefined
    this.reportedFailures.clear()
  }

  /** Each build gets a new client, because a bundle may be generated more than once. */
  private get client(): BuildClient {
    return (this.current ??= new BuildClient(this.buildJob, this.config))
  }

  /** Whether compiling may change a module: it has this plugin's syntax, or may gain props. */
  private async mayCompile({ file, code }: BundlerModule): Promise<boolean> {
    if (mayUseSyntax(code)) return true
    if (!isComponentFile(file)) return false
    const components = await this.client.components
    return components.get(file) ?? components.get(realPathOf(file)) ?? false
  }
}
