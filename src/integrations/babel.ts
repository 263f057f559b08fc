import { resolve } from 'node:path'
import type * as Babel from '@babel/core'
import type * as t from '@babel/types'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import type { EncodedSourceMap } from '@jridgewell/trace-mapping'

import { formatDiagnostic } from '../diagnostics/diagnostic'
import { validateOptions } from '../project/options'
import type { Options } from '../project/options'
import { standaloneProject } from '../project/standalone'
import { readIfThere } from '../files'
import { COMPONENTS_SEEN } from '../project/project'
import { presentError } from './errors'
import { findUncompiled } from './uncompiled'

/** Compiles the file's text as the bundlers do, and gives Babel the result before any visitor runs. */
export function babelPlugin(api: typeof Babel & Babel.ConfigAPI, given?: Options): Babel.PluginObj {
  api.assertVersion('^7.0.0-0 || ^8.0.0-0')
  const options = validateOptions(given)

  return {
    name: 'unplugin-vuex-asr',
    visitor: {},
    pre(file) {
      const path = file.opts.filename ?? 'unknown.js'
      const project = standaloneProject(path, options, true)
      if (!project.includes(path)) return
      warnOfTemplate(path, file.code)
      if (!project.mayConcern(file.code)) return

      const syntaxes = (file.opts.parserOpts?.plugins ?? []).map((plugin) => [plugin].flat()[0])
      const lang = syntaxes.includes('typescript')
        ? syntaxes.includes('jsx')
          ? 'tsx'
          : 'ts'
        : 'jsx'
      let result
      try {
        // Behind vue-loader, the name is the component's and the text its script.
        result = project.transform(file.code, path, {
          lang,
          isComponentScript: path.endsWith('.vue'),
        })
      } catch (error) {
        throw presentError(error, false)
      }
      for (const warning of result.warnings) console.warn(formatDiagnostic(warning))
      if (!result.compiled) return

      const { code, createMap } = result.compiled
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
    },
  }
}

const ADVICE =
  'The Babel plugin sees no templates. Add unplugin-vuex-asr/webpack or /vite to the bundler, ' +
  'or unplugin-vuex-asr/jest to Jest.'

const warned = new Set<string>()

/** Babel gets a component's script or its render function, from a loader or from Jest. */
function warnOfTemplate(path: string, code: string): void {
  const file = resolve(path.split('?')[0])
  if (!file.endsWith('.vue') || COMPONENTS_SEEN.has(file) || warned.has(file)) return
  // Compiled in another process, whose output a cache has kept.
  if (/\w\$\d+\b/.test(code)) return
  for (const warning of findUncompiled(file, readIfThere(file) ?? '', ADVICE)) {
    warned.add(file)
    console.warn(formatDiagnostic(warning))
  }
}

/** So that Babel's source map and errors point into the user's text. */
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
