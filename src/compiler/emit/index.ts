import type MagicString from 'magic-string'
import type { Analysis } from '../analyze/types'
import type { CompileContext } from '../context'
import type { ParsedFile } from '../../syntax/file'
import { DIALECTS } from './dialect'
import { exposeAsMethods } from './expose'
import { emitModule } from './module'
import { applyAdditions, emitDefinition, emitMacro } from './options'
import { Output } from './output'
import { emitJsxSite, emitTemplateSite } from './sites'

export function emit(file: ParsedFile, analysis: Analysis, context: CompileContext): MagicString {
  const output = new Output(file, DIALECTS[context.version])

  const sites = analysis.templateSites.map((site) => emitTemplateSite(output, site))
  for (const site of analysis.jsxSites) emitJsxSite(output, site)
  for (const macro of analysis.macros) emitMacro(output, macro)
  for (const definition of analysis.definitions)
    emitDefinition(output, definition, context.parentModulePath)

  // Beside `<script setup>`, the template sees the module's constants as they are.
  const ending =
    sites.length && !file.script.setupRange ? exposeAsMethods(output, sites) : undefined
  for (const [object, additions] of output.additions) applyAdditions(output, object, additions)
  emitModule(output, ending)
  return output.editor.apply()
}
