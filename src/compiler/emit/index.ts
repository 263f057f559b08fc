import type MagicString from 'magic-string'
import { isVapor } from '../../syntax/file'
import type { ParsedFile } from '../../syntax/file'
import type { Analysis } from '../analyze/types'
import { writerOf } from '../context'
import type { CompileContext } from '../context'
import { emitDeclared } from './declared'
import { DIALECTS } from './dialect'
import { exposeToTemplate } from './expose'
import { emitJsxSite } from './jsx'
import { emitMacro } from './macro'
import { emitModule } from './module'
import { applyAdditions, emitDefinition } from './options'
import { Output } from './output'
import { ParentMembers } from './props'
import { emitTag } from './tags'

export interface Emitted {
  output: MagicString
  /** The names that the compiled code imports from the runtime. */
  runtimeHelpers: string[]
}

export function emit(file: ParsedFile, analysis: Analysis, context: CompileContext): Emitted {
  const dialect = DIALECTS[context.version]
  const output = new Output(file, dialect, context, usesSetup(file, analysis, context))
  const parentMembers = new ParentMembers(output)
  for (const { name } of analysis.declared) output.names.reserve(writerOf(name))

  // Macros go first. They declare their constants at the call, above the constants for the
  // template, which may then reuse them.
  for (const macro of analysis.macros) emitMacro(output, macro)
  const declared = emitDeclared(output, analysis.declared, context.own?.emits ?? [])
  for (const site of analysis.templateSites) emitTag(output, parentMembers, site)
  for (const site of analysis.jsxSites) emitJsxSite(output, site)
  for (const definition of analysis.definitions)
    emitDefinition(output, definition, context.parentModulePath)

  const ending = exposeToTemplate(output, [declared, parentMembers.members], analysis)
  for (const [object, additions] of output.additions) applyAdditions(output, object, additions)
  emitModule(output, ending)
  return { output: output.editor.apply(), runtimeHelpers: [...output.names.runtimeHelpers] }
}

/**
 * Whether generated members go into a `<script setup>`. A component without any script gets a new
 * one where options wouldn't do: in Vapor, in ejected code, or if it only needs the computed
 * property that writes a declared prop, which must work with the Options API turned off.
 */
function usesSetup(
  file: ParsedFile,
  analysis: Analysis,
  { version, ejection }: CompileContext,
): boolean {
  const { script, blocks } = file
  if (script.setupRange) return true
  if (version < 3 || !blocks || blocks.script || blocks.scriptSetup) return false
  const needsComputed = analysis.declared.some(({ isWritten }) => isWritten)
  return isVapor(file) || !!ejection || (needsComputed && !analysis.templateSites.length)
}
