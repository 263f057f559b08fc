import type { Diagnostic } from '../diagnostics/diagnostic'
import { readRequest } from '../integrations/request'
import { migrateFolder } from '../tools/migrate'
import type { MigrateOptions } from '../tools/migrate'
import type { MigrateReport } from '../tools/migrate/report'
import { compile } from '../project/compile'
import { validateOptions } from '../project/options'
import type { Options } from '../project/options'
import { checkFolder, toCheckReport } from '../tools/check/report'
import type { CheckOptions, CheckReport } from '../tools/check/report'
import { standalone } from '../project/standalone'
import { transform as transformFile } from '../integrations/transform'

export type { DiagnosticCode } from '../diagnostics/catalogue'
export { AsrError } from '../diagnostics/diagnostic'
export type { Diagnostic, Location } from '../diagnostics/diagnostic'
export type { CheckOptions, CheckReport, MigrateOptions, MigrateReport, Options }

export interface SourceMap {
  version: number
  sources: string[]
  sourcesContent?: (string | null)[]
  names: string[]
  mappings: string
}

export interface TransformResult {
  code: string
  map: SourceMap
  warnings: Diagnostic[]
}

/**
 * Compiles one component or script. Returns `null` if there is nothing to compile, and throws an
 * `AsrError` if the file has an error. Store names are checked only if the option `store`, `root`
 * or `check` is given.
 */
export function transform(code: string, id: string, options?: Options): TransformResult | null {
  if (typeof code !== 'string' || typeof id !== 'string') {
    throw new TypeError("[vuex-asr] transform takes a file's text and its path, both as strings.")
  }
  const valid = validateOptions(options)
  const request = readRequest(id, true)
  if (!request) return null
  const project = standalone(request.file, valid)
  if (!project.includes(request.file)) return null
  const file = project.files.withText(request.file, code, request.part)
  const { compiled, warnings } = request.isBlock
    ? compile(project, file, {})
    : transformFile(project, file, {})
  return compiled ? { code: compiled.code, map: compiled.createMap(), warnings } : null
}

/** Runs `vuex-asr check` on a folder, and returns what its `--json` prints. */
export const check = (folder: string = '.', options: CheckOptions = {}): CheckReport =>
  toCheckReport(checkFolder(folder, options))

/** Runs `vuex-asr migrate` in a folder, and returns what its `--json` prints. */
export const migrate = (folder: string = '.', options: MigrateOptions = {}): MigrateReport =>
  migrateFolder(folder, options).report
