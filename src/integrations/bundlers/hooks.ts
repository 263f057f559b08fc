// The hooks that Rollup, Rolldown and Vite share. They hand their work to a runner.
import { join } from 'node:path'
import type { Compiled } from '../../compiler'
import { formatDiagnostic } from '../../diagnostics/diagnostic'
import type { Diagnostic } from '../../diagnostics/diagnostic'
import type { ProjectConfig } from '../../project/config'
import { presentError } from '../report'
import { mayNeedWork, readRequest, SOURCE_ID } from '../request'
import type { BundlerModule } from '../request'
import { entryFor, INJECTED, takesFromRoot } from './redirects'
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

export interface Transformed {
  compiled?: Compiled
  diagnostics: Diagnostic[]
  /** The data to store with the module in Rollup's cache, for `Runner.isStale`. */
  meta?: object
}

/**
 * Compiles and checks modules in one of three modes: once (`OneOffRunner`), repeatedly
 * (`RollupRunner`), or for a dev server (`ServingRunner`).
 */
export interface Runner {
  config: ProjectConfig
  isServing?: boolean
  needsMaps: boolean
  start?(context: RollupContext): Promise<void> | void
  transform(module: BundlerModule, context: RollupContext): Promise<Transformed>
  /** Returns the compiled component that its blocks were split from. */
  outputOf(file: string): Compiled | undefined
  /** Throws if there are errors, and otherwise returns the warnings to show. */
  report(diagnostics: Diagnostic[]): Diagnostic[]
  /** Whether a module in Rollup's cache has to be transformed again. */
  isStale?(meta: object, context: RollupContext): Promise<boolean>
  noticeChange?(file: string, isEdit: boolean): void
  /** Returns the diagnostics whose reporting was put off until the end of the build. */
  end?(context: RollupContext): Promise<Diagnostic[]>
  /** Called after each build, and when a watcher closes. */
  close(isWatching: boolean): void
  /** Resolves once the work that `close` has left running is done. */
  closed?: Promise<void>
}

export const resolverOf =
  (context: RollupContext): Resolve =>
  async (request, importer) => {
    const resolved = await context.resolve!(request, importer)
    return resolved && !resolved.external ? resolved.id : undefined
  }

/** Gives the warnings to the bundler, and throws if there is an error. */
function reportToBundler(context: RollupContext, runner: Runner, diagnostics: Diagnostic[]): void {
  try {
    for (const warning of runner.report(diagnostics)) context.warn(formatDiagnostic(warning))
  } catch (error) {
    throw presentError(error, !!runner.isServing)
  }
}

export const sharedHooks = (runnerOf: (context: RollupContext) => Runner) => ({
  async buildStart(this: RollupContext): Promise<void> {
    await runnerOf(this).start?.(this)
  },

  resolveId: {
    order: 'pre' as const,
    filter: { id: INJECTED },
    handler(
      this: RollupContext,
      request: string,
      importer: string | undefined,
    ): Promise<unknown> | null {
      if (!importer || !INJECTED.test(request)) return null
      const { config } = runnerOf(this)
      const entry = entryFor(config, request)
      if (entry !== request) return this.resolve!(entry, importer, { skipSelf: false })
      if (!takesFromRoot(config, request, importer)) return null
      return this.resolve!(request, join(config.root, 'index.html'))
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
      if (!module || !mayNeedWork(runner.config, module)) return undefined
      const { compiled, diagnostics, meta } = await runner.transform(module, this)
      reportToBundler(this, runner, diagnostics)
      if (!compiled) return meta && { meta }
      const map = runner.needsMaps ? compiled.createMap() : { mappings: '' }
      return { code: compiled.code, map, meta: meta ?? {} }
    },
  },

  shouldTransformCachedModule: {
    // The first answer wins, and Vue's plugin answers for every module.
    order: 'pre' as const,
    async handler(this: RollupContext, { meta }: { meta: object }): Promise<true | undefined> {
      return (await runnerOf(this).isStale?.(meta, this)) || undefined
    },
  },

  watchChange(this: RollupContext, file: string, { event }: { event: string }): void {
    runnerOf(this).noticeChange?.(file, event === 'update')
  },

  closeWatcher(this: RollupContext): void {
    runnerOf(this).close(false)
  },

  // The worker thread is closed here, before the rendering of chunks needs the most memory.
  async buildEnd(this: RollupContext): Promise<void> {
    const runner = runnerOf(this)
    try {
      reportToBundler(this, runner, (await runner.end?.(this)) ?? [])
    } finally {
      runner.close(!!this.meta?.watchMode)
    }
  },

  async closeBundle(this: RollupContext): Promise<void> {
    await runnerOf(this).closed
  },
})
