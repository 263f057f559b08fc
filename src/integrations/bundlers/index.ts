import { join, resolve } from 'node:path'
import { createUnplugin } from 'unplugin'
import type { UnpluginInstance, UnpluginOptions } from 'unplugin'
import { formatDiagnostic } from '../../diagnostics/diagnostic'
import { validateOptions } from '../../project/options'
import type { Options } from '../../project/options'
import { presentError } from '../errors'
import { readRequest, SOURCE_ID } from '../request'
import { webpackPlugin } from '../webpack/plugin'
import { NAME } from '../../project/versions'
import { Build, INJECTED } from './build'
import { viteHooks } from './vite'

/** The parts of Rollup's, Rolldown's and Vite's plugin context that are used here. */
interface Context {
  meta?: { watchMode?: boolean }
  warn(message: string): void
  resolve(request: string, importer: string, options?: object): Promise<null>
}

interface CachedModule {
  meta: Record<string, { restsOnOthers?: boolean } | undefined>
}

const isWatching = (context: object): boolean => !!(context as Context).meta?.watchMode

const rollupLike: UnpluginInstance<Options | undefined, false> = createUnplugin((options) => {
  const build = new Build(validateOptions(options))

  const transform: UnpluginOptions['transform'] & { order: 'pre' } = {
    // Rollup and Rolldown have no `enforce`.
    order: 'pre',
    filter: { id: { include: SOURCE_ID, exclude: /\.vue\?vue&/ } },
    async handler(code, id) {
      const request = readRequest(id, false)
      const file = request && build.fileOf(code, request)
      if (!file) return undefined
      let restsOnOthers = false
      const result = await build
        .transform(file, request, (files, folders) => {
          const paths = [...files, ...folders]
          restsOnOthers ||= paths.length > 0
          // To Vite's dev server, a watched file is an import, whose every edit would reload this.
          if (isWatching(this) && !build.isServing)
            for (const path of paths) this.addWatchFile(path)
        })
        .catch((error: unknown) => Promise.reject(presentError(error, build.isServing)))

      for (const warning of result.warnings) this.warn(formatDiagnostic(warning))
      if (!result.compiled) return undefined
      return {
        code: result.compiled.code,
        map: build.needsMaps ? result.compiled.createMap() : { mappings: '' },
        meta: { [NAME]: { restsOnOthers } },
      }
    },
  }

  const hooks = {
    // A workspace's package may have binders, and depend on neither Vuex nor this package.
    resolveId: {
      order: 'pre' as const,
      filter: { id: INJECTED },
      handler(this: object, request: string, importer: string | undefined): Promise<null> | null {
        if (!importer || !INJECTED.test(request)) return null
        const entry = build.entryFor(request)
        if (entry !== request)
          return (this as Context).resolve(entry, importer, { skipSelf: false })
        if (!build.lacksPackage(request, importer)) return null
        return (this as Context).resolve(request, join(build.project.root, 'index.html'))
      },
    },
    // Before the chunks are rendered, when a build needs the most memory.
    async buildEnd(this: object): Promise<void> {
      for (const finding of await build.takeDeferredFindings())
        (this as Context).warn(formatDiagnostic(finding))
      if (!isWatching(this) || build.isServing) build.close()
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

  return {
    name: NAME,
    enforce: 'pre',
    transform,
    buildStart() {
      build.start()
      if (isWatching(this) && !build.isServing) build.keepTypesCurrent(console.warn)
    },
    watchChange: (file) => void build.noticeChange(resolve(file)),
    vite: { ...viteHooks(build), ...hooks },
    rollup: { ...hooks, shouldTransformCachedModule },
    rolldown: hooks,
  }
})

// unplugin's loader holds the compiler in its options, which thread-loader can't send to a worker.
export const unplugin: typeof rollupLike = Object.defineProperties(rollupLike, {
  webpack: { value: webpackPlugin },
  rspack: { value: webpackPlugin },
})
