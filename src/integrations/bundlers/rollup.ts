import type { Compiled } from '../../compiler'
import type { Diagnostic } from '../../diagnostics/diagnostic'
import type { Job, ProjectConfig } from '../../project/config'
import { isFile } from '../../project/files'
import { PACKAGE_NAME } from '../../project/versions'
import type { BundlerModule } from '../request'
import { reportDiagnostics } from '../transform'
import type { TransformOutcome } from '../transform'
import { Build } from './build'
import { resolverOf } from './hooks'
import type { RollupContext, Runner, Transformed } from './hooks'
import { RepeatedBuild } from './repeated'
import type { Resolve } from './resolutions'

/** The data that this plugin stores with a module in Rollup's cache. It must be JSON. */
type CacheMeta = Partial<
  Record<typeof PACKAGE_NAME, { inputs: [string, string][]; isClean: boolean; isCompiled: boolean }>
>

/** Returns the data from which `isStale` decides. */
function cacheMetaOf({ compiled, diagnostics, inputs }: TransformOutcome): CacheMeta | undefined {
  if (!inputs.size) return undefined
  return {
    [PACKAGE_NAME]: { inputs: [...inputs], isClean: !diagnostics.length, isCompiled: !!compiled },
  }
}

/** The runner for Rollup, Rolldown and `vite build --watch`. It compiles in the bundler's thread. */
export class RollupRunner implements Runner {
  readonly config: ProjectConfig
  private readonly build: Build
  private readonly repeated: RepeatedBuild
  /** The files edited since the last build, or undefined if files were added or deleted. */
  private edited: string[] | undefined = []
  private running = 0

  constructor(
    job: Job,
    readonly needsMaps: boolean = true,
  ) {
    this.build = new Build(job)
    this.config = this.build.project
    this.repeated = new RepeatedBuild(this.build)
  }

  async start({ meta }: RollupContext): Promise<void> {
    const { edited } = this
    this.edited = []
    this.running++
    await this.repeated.start(this, !!meta?.watchMode, meta?.watchMode ? edited : undefined)
  }

  noticeChange(file: string, isEdit: boolean): void {
    this.edited = isEdit ? this.edited?.concat(file) : undefined
  }

  async transform(module: BundlerModule, context: RollupContext): Promise<Transformed> {
    const outcome = await this.build.transform(module, this.resolverOf(context))
    if (this.needsMaps) this.build.keepForBlocks(module, outcome)
    const files = context.meta?.watchMode ? this.repeated.stamp.dependenciesOf(outcome.inputs) : []
    for (const file of files.filter(isFile)) context.addWatchFile(file)
    return { ...outcome, meta: cacheMetaOf(outcome) }
  }

  outputOf(file: string): Compiled | undefined {
    return this.build.outputOf(file)
  }

  report(diagnostics: Diagnostic[]): Diagnostic[] {
    return reportDiagnostics(this.build.project, diagnostics)
  }

  async isStale({ [PACKAGE_NAME]: kept }: CacheMeta, context: RollupContext): Promise<boolean> {
    if (!kept) return false
    const outcome = { inputs: new Map(kept.inputs), diagnostics: [], compiled: kept.isCompiled }
    return !kept.isClean || !(await this.build.isCurrent(outcome, this.resolverOf(context)))
  }

  close(isWatching: boolean): void {
    this.running = Math.max(this.running - 1, 0)
    if (!this.running && !isWatching) this.repeated.stop(this)
  }

  private resolverOf(context: RollupContext): Resolve {
    if (context.resolve) return resolverOf(context)
    return async (request, importer) => this.build.project.graph.resolver.guess(request, importer)
  }
}
