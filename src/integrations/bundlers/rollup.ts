// The hooks that Rollup, Rolldown and Vite share.
import { join } from 'node:path'
import { formatDiagnostic } from '../../diagnostics/diagnostic'
import type { Diagnostic } from '../../diagnostics/diagnostic'
import { isFile } from '../../project/files'
import { PACKAGE_NAME } from '../../project/versions'
import { readRequest, SOURCE_ID } from '../request'
import { presentError, reportDiagnostics } from '../transform'
import type { TransformOutcome } from '../transform'
import { INJECTED } from './build'
import type { Build, BundlerModule } from './build'
import { RepeatedBuild } from './repeated'
import type { Resolve } from './resolutions'

/** The parts of Rollup's plugin context that are used here. */
export interface RollupContext {
  meta?: { watchMode?: boolean }
  environment?: object
  warn(message: string): void
  addWatchFile(path: string): void
  /** Undefined in the other bundlers that unplugin supports. */
  resolve?(request: string, importer: string, options?: object): Promise<Resolved | null>
}

interface Resolved {
  id: string
  external?: unknown
}

/**
 * Drives a `Build` in one of three modes: once (`OneOffRunner`), repeatedly (`RollupRunner`), or as
 * a dev server (`ServingRunner`).
 */
export interface Runner {
  build: Build
  isServing?: boolean
  needsMaps: boolean
  start?(context: RollupContext): Promise<void> | void
  transform(
    module: BundlerModule,
    resolve: Resolve,
    context: RollupContext,
  ): Promise<TransformOutcome>
  /** Returns the diagnostics whose reporting was put off until the end of the build. */
  end?(resolve: Resolve): Promise<Diagnostic[]>
  /** Called after each build, and when a watcher closes. */
  close(isWatching: boolean): void
}

/** The data that this plugin stores with a module in Rollup's cache. It must be JSON. */
type CacheMeta = Partial<
  Record<typeof PACKAGE_NAME, { inputs: [string, string][]; isClean: boolean; isCompiled: boolean }>
>

/** Returns the data from which `shouldTransformCachedModule` tells whether a module is stale. */
function cacheMetaOf({ compiled, diagnostics, inputs }: TransformOutcome): CacheMeta | undefined {
  if (!inputs.size) return undefined
  return {
    [PACKAGE_NAME]: { inputs: [...inputs], isClean: !diagnostics.length, isCompiled: !!compiled },
  }
}

/** The runner for Rollup, Rolldown and `vite build --watch`. */
export class RollupRunner implements Runner {
  private readonly repeated: RepeatedBuild
  /** The files edited since the last build, or undefined if files were added or deleted. */
  private edited: string[] | undefined = []
  private running = 0

  constructor(
    readonly build: Build,
    readonly needsMaps: boolean = true,
  ) {
    this.repeated = new RepeatedBuild(build)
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

  async transform(
    module: BundlerModule,
    resolve: Resolve,
    context: RollupContext,
  ): Promise<TransformOutcome> {
    const outcome = await this.build.transform(module, resolve)
    const files = context.meta?.watchMode ? this.repeated.stamp.dependenciesOf(outcome.inputs) : []
    for (const file of files.filter(isFile)) context.addWatchFile(file)
    return outcome
  }

  close(isWatching: boolean): void {
    this.running = Math.max(this.running - 1, 0)
    if (!this.running && !isWatching) this.repeated.stop(this)
  }
}

const resolverOf =
  (context: RollupContext, { build }: Runner): Resolve =>
  async (request, importer) => {
    if (!context.resolve) return build.project.graph.resolver.guess(request, importer)
    const resolved = await context.resolve(request, importer)
    return resolved && !resolved.external ? resolved.id : undefined
  }

/** Gives the warnings to the bundler, and throws if there is an error. */
function reportToBundler(
  context: RollupContext,
  { build, isServing }: Runner,
  diagnostics: Diagnostic[],
): void {
  try {
    for (const warning of reportDiagnostics(build.project, diagnostics))
      context.warn(formatDiagnostic(warning))
  } catch (error) {
    throw presentError(error, !!isServing)
  }
}

export const sharedHooks = (runnerOf: (context: RollupContext) => Runner) => ({
  async buildStart(this: RollupContext): Promise<void> {
    await runnerOf(this).start?.(this)
  },

  // Redirects the imports in compiled code: to the runtime's build for Vue 2.6, or to the app's own
  // packages if the importer is a workspace package that doesn't depend on them.
  resolveId: {
    order: 'pre' as const,
    filter: { id: INJECTED },
    handler(
      this: RollupContext,
      request: string,
      importer: string | undefined,
    ): Promise<unknown> | null {
      if (!importer || !INJECTED.test(request)) return null
      const { build } = runnerOf(this)
      const entry = build.entryFor(request)
      if (entry !== request) return this.resolve!(entry, importer, { skipSelf: false })
      if (!build.takesFromRoot(request, importer)) return null
      return this.resolve!(request, join(build.project.root, 'index.html'))
    },
  },

  transform: {
    // This must run before Vue's plugin, and Rollup and Rolldown don't support `enforce`.
    order: 'pre' as const,
    filter: { id: { include: SOURCE_ID, exclude: /\.vue\?vue&/ } },
    async handler(this: RollupContext, code: string, id: string) {
      const request = readRequest(id, false)
      const runner = runnerOf(this)
      const module = request && { ...request, code }
      if (!module || !runner.build.mayNeedWork(module)) return undefined
      const outcome = await runner.transform(module, resolverOf(this, runner), this)
      const { compiled, diagnostics } = outcome
      if (runner.needsMaps) runner.build.keepForBlocks(module, outcome)
      reportToBundler(this, runner, diagnostics)
      const meta = runner instanceof RollupRunner ? cacheMetaOf(outcome) : undefined
      if (!compiled) return meta && { meta }
      const map = runner.needsMaps ? compiled.createMap() : { mappings: '' }
      return { code: compiled.code, map, meta: meta ?? {} }
    },
  },

  shouldTransformCachedModule: {
    // The first answer wins, and Vue's plugin answers for every module.
    order: 'pre' as const,
    async handler(this: RollupContext, { meta }: { meta: CacheMeta }): Promise<true | undefined> {
      const [kept, runner] = [meta[PACKAGE_NAME], runnerOf(this)]
      const outcome = { inputs: new Map(kept?.inputs), diagnostics: [], compiled: kept?.isCompiled }
      const isCurrent =
        kept?.isClean && (await runner.build.isCurrent(outcome, resolverOf(this, runner)))
      return kept && !isCurrent ? true : undefined
    },
  },

  watchChange(this: RollupContext, file: string, { event }: { event: string }): void {
    const runner = runnerOf(this)
    if (runner instanceof RollupRunner) runner.noticeChange(file, event === 'update')
  },

  closeWatcher(this: RollupContext): void {
    runnerOf(this).close(false)
  },

  // The store's thread is closed here, before the rendering of chunks needs the most memory.
  async buildEnd(this: RollupContext): Promise<void> {
    const runner = runnerOf(this)
    try {
      reportToBundler(this, runner, (await runner.end?.(resolverOf(this, runner))) ?? [])
    } finally {
      runner.close(!!this.meta?.watchMode)
    }
  },
})
