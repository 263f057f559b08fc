import { resolve } from 'node:path'
import { createUnplugin } from 'unplugin'
import type { UnpluginBuildContext, UnpluginInstance, UnpluginOptions } from 'unplugin'
import { formatDiagnostic } from '../../diagnostics/diagnostic'
import { validateOptions } from '../../project/options'
import type { Options } from '../../project/options'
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

const NAME = 'unplugin-vuex-asr'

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

    function watchStore(context: UnpluginBuildContext, file: string): void {
      build.dependents.add(file)
      const native = context.getNativeBuildContext?.()
      const loader = native && 'loaderContext' in native ? native.loaderContext : undefined
      const isWatching =
        (context as { meta?: { watchMode?: boolean } }).meta?.watchMode && !build.isServing
      if (!loader && !isWatching) return
      const { files, folders } = build.project.store.dependencies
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

        let usesStore = true
        try {
          const result = project.transform(code, request.file, request)
          usesStore = result.usesStore
          if (!request.skipsCheck)
            for (const warning of result.warnings) this.warn(formatDiagnostic(warning))
          const { compiled } = result
          return (
            compiled && {
              code: compiled.code,
              map: build.needsMaps ? compiled.createMap() : { mappings: '' },
            }
          )
        } catch (error) {
          throw presentError(error, build.isServing)
        } finally {
          // Also after an error, which an edit of the store may mend.
          if (usesStore) watchStore(this, request.file)
        }
      },
    }

    // Before the chunks are rendered, when a build needs the most memory.
    const buildEnd = function (this: { meta?: { watchMode?: boolean } }): void {
      if (!this.meta?.watchMode || build.isServing) build.close()
    }

    return {
      name: NAME,
      enforce: 'pre',
      transform,
      buildStart: () => build.start(),
      // Vite's dev server has hooks of its own, which also compile the dependents again.
      watchChange: (file) => void (build.isServing || build.noticeChange(resolve(file))),
      vite: { ...viteHooks(build), buildEnd },
      rollup: { buildEnd },
      rolldown: { buildEnd },
      webpack: setUpCompiler,
      rspack: setUpCompiler,
    }
  },
)
