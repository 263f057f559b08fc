// Where Vite treats packages otherwise than an app's files.
import { fileURLToPath } from 'node:url'
import type * as Unplugin from 'unplugin'
import { mayUseSyntax } from '../../compiler/text-tests'
import { toSlashes } from '../../project/files'
import { lazy } from '../../lazy'
import { compile } from '../../project/compile'
import type { Options } from '../../project/options'
import type { Project } from '../../project/project'
import { PACKAGE_NAME } from '../../project/versions'
import { presentError } from '../errors'

const loadUnplugin = lazy<typeof Unplugin>('unplugin')

// The build puts every chunk in one folder, above the runtime's.
const OWN_FOLDER = toSlashes(fileURLToPath(new URL('.', import.meta.url)))
const NODE_ENV = 'process.env.NODE_ENV'

/**
 * A library's build leaves `process.env` to its users. Hand-written code would have none of it, so
 * the runtime gets its mode here, as Vue's compiled components do.
 */
export function withMode(code: string, id: string, isProduction: boolean): object | undefined {
  if (!id.startsWith(OWN_FOLDER) || !code.includes(NODE_ENV)) return undefined
  // No column moves, so there is no need for a map.
  const mode = JSON.stringify(isProduction ? 'production' : 'development').padEnd(NODE_ENV.length)
  return { code: code.replaceAll(NODE_ENV, mode), map: null }
}

/** A dev server bundles packages ahead, without the app's plugins. This compiles those that `include` names. */
export function optimizerOptions(
  { include }: Options,
  hasRolldown: boolean,
  project: () => Project,
): object {
  if (!String(include).includes('node_modules')) return {}
  const storeFiles = new Set<string>()
  const factory = (): Unplugin.UnpluginOptions => ({
    // Vite bundles anew when the name changes.
    name: `${PACKAGE_NAME} ${String(include)}`,
    // The app's own stores stay out of the bundle.
    resolveId: (id) => (storeFiles.has(id) ? { id, external: true } : undefined),
    transform: {
      filter: { id: /node_modules.*\.[cm]?[jt]sx?$/ },
      handler(code, id) {
        if (!mayUseSyntax(code) || !project().includes(id)) return undefined
        const requestFor = (path: string): string => {
          storeFiles.add(toSlashes(path))
          return toSlashes(path)
        }
        try {
          const { compiled } = compile(project(), project().files.withText(id, code), {
            requestFor,
          })
          return compiled && { code: compiled.code, map: compiled.createMap() }
        } catch (error) {
          throw presentError(error, false)
        }
      },
    },
  })
  return hasRolldown
    ? { rolldownOptions: { plugins: [loadUnplugin().createRolldownPlugin(factory)()] } }
    : { esbuildOptions: { plugins: [loadUnplugin().createEsbuildPlugin(factory)()] } }
}
