import { dirname, resolve } from 'node:path'
import { analyzeFile, emitFile } from '../compiler'
import type { Compiled } from '../compiler'
import type { Analysis } from '../compiler/analyze/types'
import type { CompileContext, Target } from '../compiler/context'
import type { Diagnostic } from '../diagnostics/diagnostic'
import { requestFrom } from '../files'
import type { KnownFile } from '../files/known'
import { isImport } from '../syntax/script'
import { claimOn, excuse } from './claim'
import type { Project } from './project'

export interface Compilation {
  /** Missing for a file that has none of our syntax. */
  analysis?: Analysis
  /** Made only for a target. */
  compiled?: Compiled
  warnings: Diagnostic[]
}

/**
 * Reads a file's binders and options, and with a `target` writes their code. Throws an `AsrError`.
 * `dependencies` gains the files that the result rests on, also if it throws.
 */
export function compile(
  project: Project,
  file: KnownFile,
  target?: Target,
  dependencies: Set<string> = new Set(),
): Compilation {
  const { syntax } = claimOn(file)
  if (syntax === 'no') return { warnings: [] }
  const context = { ...contextOf(project, file, dependencies), ...target }
  try {
    const analysis = analyzeFile(file.parsed, context)
    const compiled = target && analysis && emitFile(file.parsed, analysis, context)
    return { analysis, compiled, warnings: analysis?.warnings ?? [] }
  } catch (error) {
    if (syntax === 'sure') throw error
    return { warnings: excuse(error, file) }
  }
}

const contextOf = (
  { version, options, store, children, resolver, files }: Project,
  file: KnownFile,
  dependencies: Set<string>,
): CompileContext => ({
  version,
  store,
  parentModulePath: options.parentModulePath ?? [],
  readComponent: children.readerFor(dependencies),
  readSrc(request) {
    // To Vue, `src` is relative with or without a dot.
    const path =
      resolver.file(request, file.source.file) ?? resolver.file(`./${request}`, file.source.file)
    if (path) dependencies.add(path)
    return path && files.textOf(path)
  },
  requestFor(path) {
    const importer = file.source.file
    const imports = file.parsed.script.path.node.body.filter(isImport)
    const own = imports.find(({ source }) => resolver.file(source.value, importer) === path)
    // TypeScript refuses its own extensions.
    return own?.source.value ?? requestFrom(dirname(resolve(importer)), path).replace(/\.tsx?$/, '')
  },
})
