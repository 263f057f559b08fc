import type { SourceMap } from 'magic-string'
import { analyze, isEmpty } from './analyze'
import type { Analysis } from './analyze/types'
import type { CompileContext } from './context'
import { emit } from './emit'
import { toSyntaxError } from '../syntax/babel'
import type { ParsedFile } from '../syntax/file'

export interface Compiled {
  code: string
  /** Made on demand: it costs more than the code does. */
  createMap(): SourceMap
}

/** Analyzes a parsed file. `undefined` means that it uses none of the syntax. */
export function analyzeFile(file: ParsedFile, context: CompileContext): Analysis | undefined {
  try {
    const analysis = analyze(file, context)
    if (isEmpty(analysis)) return undefined
    if (file.blocks?.error && context.version === 3) throw file.blocks.error
    return analysis
  } catch (error) {
    throw error instanceof RangeError ? toSyntaxError(file.source, error) : error
  }
}

export function emitFile(file: ParsedFile, analysis: Analysis, context: CompileContext): Compiled {
  const output = emit(file, analysis, context)
  return {
    code: output.toString(),
    createMap: () =>
      output.generateMap({ source: file.source.file, includeContent: true, hires: true }),
  }
}
