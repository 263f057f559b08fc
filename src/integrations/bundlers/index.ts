import { resolve } from 'node:path'
import { createUnplugin } from 'unplugin'
import type { UnpluginBuildContext, UnpluginInstance, UnpluginOptions } from 'unplugin'
import { formatDiagnostic } from '../../diagnostics/diagnostic'
import { validateOptions } from '../../project/options'
import type { Options } from '../../project/options'
import type { Result } from '../../project/project'
import { toAliases } from '../../files/aliases'
import { Build } from './build'
import { presentError } from '../errors'
import { readRequest } from '../request'
import { viteHooks } from './vite'

interface LoaderCompiler {
  context: string
  options: { resolve?: { alias?: unknown } }
  hooks: { shutdown: { tap(name: string, callback: () => void): void } }
}

interface CachedModule {
  meta: Record<string, { restsOnOthers?: boolean } | undefined>
}

const NAME = 'unplugin-vuex-asr'

const isWatching = (context: object): boolean =>
  !!(context as { meta?: { watchMode?: boolean } }).meta?.watchMode

export const unplugin: UnpluginInstance<Options | undefined, false> = createUnplugin(
  (options, { framework }) => {
    const build = new Build(validateOptions(options))
    const usesLoaders = framework === 'webpack' || framework === 'rspack'

    function setUpCompiler(compiler: LoaderCompiler): void {
      build.configure({
        root: compiler.context,
        aliases: toAliases(compiler.options.resolve?.alias),
      })
      compiler.hooks.shutdown.tap(NAME, () => build.close())
    }

    /** Tells the bundler's watcher and its caches what else a file's output rests on. */
    function watch(
      context: UnpluginBuildContext,
      files: Iterable<string>,
      folders: string[],
    ): void {
      const native = context.getNativeBuildContext?.()
      const loader = native && 'loaderContext' in native ? native.loaderContext : undefined
      if (!loader && (!isWatching(context) || build.isServing)) return
      for (const path of files) context.addWatchFile(path)
      for (const path of folders) {
        if (loader) loader.addContextDependency(path)
        else context.addWatchFile(path)
      }
    }

    const transform: UnpluginOptions['transform'] & { order: 'pre' } = {
      // Rollup and Rolldown have no `enforce`.
      order: 'pre',
      filter: { id: /\.(vue|[cm]?[jt]sx?)(\?|$)/i },
      async handler(code, id) {
        const { project } = build
        const request = readRequest(id, usesLoaders)
        if (!request || !project.includes(request.file) || !project.mayConcern(code))
          return undefined
        await project.store.ready()

        const dependencies = new Set<string>()
        let result: Result | undefined
        try {
          result = project.transform(code, request.file, { ...request, dependencies })
        } catch (error) {
          throw presentError(error, build.isServing)
        } finally {
          // Also after an error, which an edit of the store or of a child may mend.
          watch(this, dependencies, [])
          if (build.isServing)
            build.parents.record(request.file, dependencies, result?.compiled?.code)
          if (result?.usesStore ?? true) {
            const { files, folders } = project.store.dependencies
            build.dependents.add(request.file)
            watch(this, files, folders)
          }
        }

        const { compiled, warnings, usesStore } = result
        if (!request.skipsCheck)
          for (const warning of warnings) this.warn(formatDiagnostic(warning))
        return (
          compiled && {
            code: compiled.code,
            map: build.needsMaps ? compiled.createMap() : { mappings: '' },
            meta: { [NAME]: { restsOnOthers: usesStore || dependencies.size > 0 } },
          }
        )
      },
    }

    // A cache that is handed from one build to the next knows nothing of watched files.
    const shouldTransformCachedModule = {
      // Vue's plugin answers for every module.
      order: 'pre' as const,
      handler(this: object, { meta }: CachedModule): true | undefined {
        return (!isWatching(this) && meta[NAME]?.restsOnOthers) || undefined
      },
    }

    // Before the chunks are rendered, when a build needs the most memory.
    const buildEnd = function (this: object): void {
      if (!isWatching(this) || build.isServing) build.close()
    }

    return {
      name: NAME,
      enforce: 'pre',
      transform,
      buildStart: () => build.start(),
      watchChange: (file) => void build.noticeChange(resolve(file)),
      vite: { ...viteHooks(build), buildEnd },
      rollup: { buildEnd, shouldTransformCachedModule },
      rolldown: { buildEnd },
      webpack: setUpCompiler,
      rspack: setUpCompiler,
    }
  },
)
