import { dirname, resolve } from 'node:path'
import { getOrInsert } from '../collections'
import { analyzeFile, emitFile } from '../compiler'
import type { Compiled } from '../compiler'
import type { Analysis } from '../compiler/analyze/types'
import type { CompileContext, KnownComponent, Target } from '../compiler/context'
import type { Diagnostic } from '../diagnostics/diagnostic'
import { realPathOf, requestFrom } from '../files'
import type { KnownFile } from '../files/known'
import { isImport } from '../syntax/script'
import { relevanceOf, toInternalWarning } from './relevance'
import type { Project } from './project'

export interface Compilation {
  /** Missing for a file that has none of our syntax. */
  analysis?: Analysis
  /** Made only for a target. */
  compiled?: Compiled
  warnings: Diagnostic[]
}

/** Reads a file's binders and options, and with a `target` writes their code. Throws an `AsrError`. */
export function compile(project: Project, file: KnownFile, target?: Target): Compilation {
  const { syntax } = relevanceOf(file)
  if (syntax === 'no') return { warnings: [] }
  const context = { ...contextOf(project, file), ...target }
  try {
    const analysis = analyzeFile(file.parsed, context)
    const compiled = target && analysis && emitFile(file.parsed, analysis, context)
    return { analysis, compiled, warnings: analysis?.warnings ?? [] }
  } catch (error) {
    if (syntax === 'sure') throw error
    return { warnings: toInternalWarning(error, file) }
  }
}

function contextOf(
  { version, options, store, children, graph }: Project,
  file: KnownFile,
): CompileContext {
  const { resolver, files } = graph
  const importer = resolve(file.source.file)
  const components = new Map<string, KnownComponent | undefined>()
  return {
    version,
    store,
    parentModulePath: options.parentModulePath ?? [],
    readComponent: (parsed, reference) =>
      getOrInsert(components, JSON.stringify(reference), () => children.read(parsed, reference)),
    readSrc(request) {
      // To Vue, `src` is relative with or without a dot.
      const path = resolver.file(request, importer) ?? resolver.file(`./${request}`, importer)
      return path && files.textOf(path)
    },
    requestFor(path) {
      const own = file.parsed.script.path.node.body
        .filter(isImport)
        .map(({ source }) => source.value)
      const full = requestFrom(dirname(realPathOf(importer)), path)
      // TypeScript refuses its own extensions, so they stay only where another file would be taken.
      const requests = [...own, ...(/\.tsx?$/.test(full) ? [full.replace(/\.\w+$/, '')] : [])]
      const leadsThere = (request: string): boolean =>
        resolver.guess(request, importer) === path && resolver.sureFile(request, importer) === path
      return requests.find(leadsThere) ?? full
    },
  }
}
