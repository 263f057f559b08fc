// Handles two cases in which Vite treats installed packages differently from an app's files:
// library builds, and the dev server's pre-bundling.
import { fileURLToPath } from 'node:url'
import type * as Unplugin from 'unplugin'
import { mayUseSyntax } from '../../compiler/text-tests'
import { lazy } from '../../lazy'
import { toSlashes } from '../../project/files'
import type { Options } from '../../project/options'
import { PACKAGE_NAME } from '../../project/versions'
import { presentError, throwErrors } from '../report'
import type { WorkerRunner } from './worker/runner'

const loadUnplugin = lazy<typeof Unplugin>('unplugin')

// This package's `dist` folder, which has all of its chunks, and the runtime in subfolders.
const OWN_FOLDER = toSlashes(fileURLToPath(new URL('.', import.meta.url)))
const NODE_ENV = 'process.env.NODE_ENV'

/**
 * Replaces `process.env.NODE_ENV` in the runtime's files with the build's mode. Vite's library mode
 * leaves that expression to the library's users, so without this, using a binder would make a
 * library depend on `process`. Returns undefined for any other file.
 */
export function inlineNodeEnv(code: string, id: string, isProduction: boolean): object | undefined {
  if (!id.startsWith(OWN_FOLDER) || !code.includes(NODE_ENV)) return undefined
  // The padding keeps every column in place, so no source map is needed.
  const mode = JSON.stringify(isProduction ? 'production' : 'development').padEnd(NODE_ENV.length)
  return { code: code.replaceAll(NODE_ENV, mode), map: null }
}

/**
 * Returns the `optimizeDeps` options that compile the installed packages which `include` names. The
 * dev server pre-bundles packages without running the app's plugins.
 */
export function optimizerOptions(
  { include }: Options,
  hasRolldown: boolean,
  runner: () => WorkerRunner,
): object {
  if (!String(include).includes('node_modules')) return {}
  const storeFiles = new Set<string>()
  const factory = (): Unplugin.UnpluginOptions => ({
    // Vite's cache key has the plugins' names, so a changed `include` makes it pre-bundle again.
    name: `${PACKAGE_NAME} ${String(include)}`,
    // The app's store files stay external, or the bundle would get its own copy of each store.
    resolveId: (id) => (storeFiles.has(id) ? { id, external: true } : undefined),
    transform: {
      filter: { id: /node_modules.*\.[cm]?[jt]sx?$/ },
      async handler(code, id) {
        if (!mayUseSyntax(code) || !runner().config.includes(id)) return undefined
        const result = await runner().client.ask('compilePackage', { file: id, code })
        try {
          throwErrors(result.diagnostics)
        } catch (error) {
          throw presentError(error, false)
        }
        for (const file of result.storeFiles) storeFiles.add(file)
        return result.code === undefined ? undefined : { code: result.code, map: result.map }
      },
    },
  })
  return hasRolldown
    ? { rolldownOptions: { plugins: [loadUnplugin().createRolldownPlugin(factory)()] } }
    : { esbuildOptions: { plugins: [loadUnplugin().createEsbuildPlugin(factory)()] } }
}
