import { mayUseSyntax } from '../compiler/text-tests'
import type { ProjectConfig } from '../project/config'
import { isComponentFile } from '../project/files'
import type { ScriptPart } from '../project/files/known'

/** A bundler's module id, parsed. */
export interface Request {
  file: string
  part?: ScriptPart
  /** Whether the id names one block of a component, whose whole file was requested earlier. */
  isBlock?: boolean
}

/** A module that a bundler passes to the plugin's transform. */
export interface BundlerModule extends Request {
  code: string
}

/** Matches the id of a component or a script, such as `App.vue?vue&type=script` or `store.mts`. */
export const SOURCE_ID = /\.(vue|[cm]?[jt]sx?)(\?|$)/i

/** Parses a module id. Returns undefined if the module's text won't be a whole source file. */
export function readRequest(id: string, usesLoaders: boolean): Request | undefined {
  if (!SOURCE_ID.test(id)) return undefined
  const [file, queryText] = id.split('?', 2)
  if (!queryText) return { file }
  const query = new URLSearchParams(queryText)
  if (query.has('raw') || query.has('url')) return undefined
  if (!query.has('vue')) return { file }

  // The target of a `<script src>` is a script file that is known to hold a component.
  if (!/\.vue$/i.test(file))
    return query.get('type') === 'script' ? { file, part: { isComponent: true } } : undefined
  // For each block, vue-loader runs the loaders on the whole file again, which needs no second
  // check. In Vite, such a module is just one block of the file that was already compiled.
  return usesLoaders ? { file, isBlock: true } : undefined
}

/** A quick test of whether a module may need to be compiled or checked. */
export function mayNeedWork(
  config: ProjectConfig,
  { code, file, isBlock }: BundlerModule,
): boolean {
  // A component without binders may still gain props from a binder in another file.
  const mayMatter = isComponentFile(file) || (!!config.check && !isBlock)
  return (mayMatter && config.includes(file)) || mayUseSyntax(code)
}
