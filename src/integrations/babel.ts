import type * as Babel from '@babel/core'
import type * as t from '@babel/types'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import type { EncodedSourceMap } from '@jridgewell/trace-mapping'
import type { Compiled } from '../compiler'
import { MAY_HAVE_BINDER } from '../compiler/text-tests'
import { formatDiagnostic } from '../diagnostics/diagnostic'
import { compile } from '../project/compile'
import type { KnownFile } from '../project/files/known'
import { validateOptions } from '../project/options'
import type { Options } from '../project/options'
import { Project } from '../project/project'
import { standalone } from '../project/standalone'
import { Survey } from '../project/store/survey'
import { presentError } from './report'
import { installedTarget, needsWork, transform } from './transform'
import { findUncompiled } from './uncompiled'

/**
 * The Babel plugin. It compiles the file's text in the same way as the bundler plugins do, and
 * replaces Babel's AST with that of the result before any visitor runs.
 */
export function babelPlugin(api: typeof Babel & Babel.ConfigAPI, given?: Options): Babel.PluginObj {
  api.assertVersion('^7.0.0-0 || ^8.0.0-0')
  const options = validateOptions(given)

  return {
    name: 'unplugin-vuex-asr',
    visitor: {},
    pre(file) {
      const path = file.opts.filename ?? 'unknown.js'
      const project = standalone(path, options)
      if (!project.includes(path)) return
      warnOfTemplate(project, path, file.code)

      // After vue-loader, the path is that of the `.vue` file, but the text is only its script.
      const known = project.files.withText(path, file.code, {
        lang: languageOf(file),
        isComponent: path.endsWith('.vue'),
      })
      if (!needsWork(project, known)) return
      let result
      try {
        result = transform(project, known, installedTarget(project))
      } catch (error) {
        throw presentError(error, false)
      }
      for (const warning of result.warnings) console.warn(formatDiagnostic(warning))
      if (result.compiled) replaceProgram(api, file, path, result.compiled)
    },
  }
}

/** Returns the language that Babel is set up to parse the file as. */
function languageOf(file: Babel.BabelFile): 'jsx' | 'ts' | 'tsx' {
  const syntaxes = (file.opts.parserOpts?.plugins ?? []).map((plugin) => [plugin].flat()[0])
  if (!syntaxes.includes('typescript')) return 'jsx'
  return syntaxes.includes('jsx') ? 'tsx' : 'ts'
}

/** Parses the compiled code, and puts its AST in the place of the one that Babel has for the file. */
function replaceProgram(
  api: typeof Babel,
  file: Babel.BabelFile,
  path: string,
  { code, createMap }: Compiled,
): void {
  const { parserOpts, sourceType } = file.opts
  const ast = api.parseSync(code, {
    filename: path,
    babelrc: false,
    configFile: false,
    parserOpts,
    sourceType,
  })!
  const map = new TraceMap(createMap() as EncodedSourceMap)
  api.types.traverseFast(ast.program, (node) => restoreLocation(node, map))

  Object.assign(file.ast.program, {
    body: ast.program.body,
    directives: ast.program.directives,
  })
  file.ast.comments = ast.comments
  file.scope.crawl()
}

let cacheKeySource: { project: Project; survey: Survey } | undefined

/**
 * Adds a fingerprint of the stores to the cache keys of babel-jest and babel-loader. They don't ask
 * plugins for a key, but do serialize Babel's options, which calls this method. It gets neither the
 * file nor the plugin's options, so the fingerprint covers every store in the working folder.
 */
babelPlugin.toJSON = (): string => {
  const project = cacheKeySource?.project ?? new Project({}, { root: process.cwd() })
  cacheKeySource ??= { project, survey: new Survey(project.graph) }
  if (project.isDueForFullLook(() => project.graph.sources.length)) project.graph.refresh()
  return cacheKeySource.survey.fingerprintOfStores()
}

const TEMPLATE_ADVICE =
  'The Babel plugin sees no templates. Add unplugin-vuex-asr/webpack or /vite to the bundler, ' +
  'or unplugin-vuex-asr/jest to Jest.'

const printedWarnings = new Set<string>()

/** Matches the end of a name that the compiler generates, such as `userName$`, but not `a${b}`. */
const GENERATED_NAME = /\w\$(?!\{)/

/**
 * Warns if a component's template has binders that no other plugin has compiled. Babel only sees
 * the component's script or render function, from a loader or from Jest. If that code lacks the
 * generated names that compiling would add, the component wasn't compiled.
 */
function warnOfTemplate(project: Project, path: string, code: string): void {
  const file = /\.vue($|\?)/.test(path) && project.files.onDisk(path.split('?')[0])
  if (!file || printedWarnings.has(file.source.file) || GENERATED_NAME.test(code)) return
  const [warning] = findUncompiled(file, TEMPLATE_ADVICE)
  if (!warning || (!MAY_HAVE_BINDER.test(code) && !needsNames(project, file))) return
  printedWarnings.add(file.source.file)
  console.warn(formatDiagnostic(warning))
}

/** Whether compiling `file` would add generated names to it. */
function needsNames(project: Project, file: KnownFile): boolean {
  try {
    return GENERATED_NAME.test(compile(project, file, {}).compiled?.code ?? '')
  } catch {
    // A file that fails to compile can't have been compiled, so the warning applies.
    return true
  }
}

/** Maps a node's location back to the user's text, for Babel's source map and error messages. */
function restoreLocation(node: t.Node, map: TraceMap): void {
  if (!node.loc) return
  const [start, end] = [node.loc.start, node.loc.end].map((place) =>
    originalPositionFor(map, place),
  )
  node.loc =
    start.line === null
      ? null
      : ({
          ...node.loc,
          start: { ...node.loc.start, ...start },
          end: { ...node.loc.end, ...(end.line === null ? start : end) },
        } as t.SourceLocation)
  // Offsets into the compiled text would make Babel quote the wrong source.
  node.start = node.end = null
}
