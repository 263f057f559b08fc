import type MagicString from 'magic-string'
import type { Analysis } from '../analyze/types'
import type { CompileContext } from '../context'
import type { ParsedFile } from '../../syntax/file'
import { DIALECTS } from './dialect'
import { exposeToTemplate } from './expose'
import { emitJsxSite } from './jsx'
import { emitModule } from './module'
import { applyAdditions, emitDefinition, emitMacro } from './options'
import { Output } from './output'
import { Feeders } from './props'
import { emitTag } from './tags'

export interface Emitted {
  output: MagicString
  importsRuntime: boolean
}

export function emit(file: ParsedFile, analysis: Analysis, context: CompileContext): Emitted {
  const dialect = DIALECTS[context.version]
  const output = new Output(file, dialect, context)
  const feeders = new Feeders(output)

  for (const site of analysis.templateSites) emitTag(output, feeders, site)
  for (const site of analysis.jsxSites) emitJsxSite(output, site)
  for (const macro of analysis.macros) emitMacro(output, macro)
  for (const definition of analysis.definitions)
    emitDefinition(output, definition, context.parentModulePath)

  const ending = exposeToTemplate(output, feeders, analysis.templateSites)
  for (const [object, additions] of output.additions) applyAdditions(output, object, additions)
  emitModule(output, ending)
  return { output: output.editor.apply(), importsRuntime: output.names.importsRuntime }
}
