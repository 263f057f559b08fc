// The compiler's two phases: `analyzeFile` reads a parsed file, and `emitFile` writes its output.
import type { SourceMap } from 'magic-string'
import { toSyntaxError } from '../syntax/babel'
import { findAttribute } from '../syntax/file'
import type { ParsedFile } from '../syntax/file'
import { spanOf } from '../syntax/template'
import { analyze, firstUseIn, isEmpty } from './analyze'
import type { Analysis } from './analyze/types'
import type { CompileContext } from './context'
import { emit } from './emit'
import { keepTemplateLines } from './emit/lines'

export interface Compiled {
  code: string
  /** Creates the source map on the first call, because it costs more than the code does. */
  createMap(): SourceMap
}

/** Analyzes a parsed file. Returns undefined if the file has nothing to compile. */
export function analyzeFile(file: ParsedFile, context: CompileContext): Analysis | undefined {
  try {
    const analysis = analyze(file, context)
    if (isEmpty(analysis)) return undefined
    if (file.blocks?.error && context.version === 3) throw file.blocks.error
    const src =
      file.blocks?.scriptSetup && file.blocks.script && findAttribute(file.blocks.script, 'src')
    if (src) throw file.source.error('script-src', spanOf(src.loc))
    return analysis
  } catch (error) {
    throw error instanceof RangeError ? toSyntaxError(file.source, error) : error
  }
}

export function emitFile(file: ParsedFile, analysis: Analysis, context: CompileContext): Compiled {
  const { output, runtimeHelpers } = emit(file, analysis, context)
  if (runtimeHelpers.length && context.unsupported)
    throw file.source.error('unsupported-versions', firstUseIn(analysis), context.unsupported)
  const options = { source: file.source.file, includeContent: true, hires: 'boundary' as const }
  const code = output.toString()
  const moved =
    context.keepsLines && keepTemplateLines(file, code, () => output.generateDecodedMap(options))
  let map: SourceMap | undefined
  const create = moved ? moved.createMap : () => output.generateMap(options)
  return { code: moved ? moved.code : code, createMap: () => (map ??= create()) }
}
