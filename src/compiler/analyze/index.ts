import type { Source, Span } from '../../diagnostics/source'
import type { ParsedFile } from '../../syntax/file'
import type { CompileContext } from '../context'
import { isFixedSegment, keyOf, passedRootsOf } from '../model'
import { isIdentifierName, MAY_HAVE_BINDER, MAY_HAVE_OPTION } from '../text-tests'
import { adviseOn } from './advice'
import { DefinitionFinder } from './definitions'
import { splitBindings } from './feeding'
import { readJsxSite } from './jsx'
import { refuseWithoutVuex, warnOfSharedNames } from './libraries'
import { readMacro } from './macro'
import { refuseNewerForms } from './newer-forms'
import { findClashes, readDefinition } from './options'
import { refuseStrayBinder } from './stray-binders'
import { findBoundTags } from './template'
import type { Analysis } from './types'
import { withWriters } from './writers'

/** Finds and validates everything in a file that is to be compiled. */
export function analyze(file: ParsedFile, context: CompileContext): Analysis {
  const { source } = file
  const tags = context.readBoundTags?.() ?? findBoundTags(file, context)
  const declared = context.own?.declared ?? []
  const analysis: Analysis = {
    templateSites: tags.map((tag) =>
      splitBindings(file, withWriters(file, tag, declared), context),
    ),
    declared,
    jsxSites: [],
    definitions: [],
    macros: [],
    warnings: [],
  }

  analyzeScript(file, context, analysis)
  analysis.warnings = [
    ...analysis.templateSites.flatMap((site) => adviseOn(source, site, context)),
    ...analysis.definitions.flatMap((definition) => findClashes(source, definition)),
    ...warnOfSharedNames(source, analysis),
  ]
  refuseWithoutVuex(source, analysis, context.store)
  assertPassedNames(source, analysis)
  if (context.version === 2.6) refuseNewerForms(file, analysis)
  return analysis
}

/** Adds the script's options, `defineVuex` calls and JSX binders to `analysis`. */
function analyzeScript(file: ParsedFile, context: CompileContext, analysis: Analysis): void {
  const { source, script, blocks } = file
  const { text } = script
  if (!MAY_HAVE_OPTION.test(text) && !MAY_HAVE_BINDER.test(text)) return

  const reader = { source, store: context.store }
  const finder = new DefinitionFinder(source, !!blocks || !!file.isComponent)
  script.path.walk((path) => {
    if (path.is('ObjectExpression')) {
      const definition = readDefinition(reader, finder, path)
      if (definition) analysis.definitions.push(definition)
    } else if (path.is('CallExpression')) {
      const macro = readMacro(reader, path, script.setupRange)
      if (macro) analysis.macros.push(macro)
    } else if (path.is('JSXElement')) {
      const site = readJsxSite(reader, path, context.version)
      if (site) analysis.jsxSites.push(site)
    } else if (path.is('ObjectProperty')) refuseStrayBinder(source, path)
  })
}

/** Throws unless each `asr-pass` path starts with a fixed identifier. */
function assertPassedNames(source: Source, { templateSites, jsxSites }: Analysis): void {
  for (const { binders } of [...templateSites, ...jsxSites]) {
    const wrong = passedRootsOf(binders.bindings).find(
      (root) => !isFixedSegment(root) || !isIdentifierName(keyOf(root)),
    )
    if (wrong) throw source.error('pass-source', wrong, source.slice(wrong))
  }
}

/** Returns the span of the first binder, or else of the first option or `defineVuex` call. */
export function firstUseIn({ templateSites, jsxSites, definitions, macros }: Analysis): Span {
  return [
    ...[...templateSites, ...jsxSites].map(({ binders }) => binders.attributes[0].span),
    ...definitions.map(({ local, validators, vuex }) => (local ?? validators ?? vuex)!.property),
    ...macros.map(({ call }) => call),
  ][0]
}

export const isEmpty = ({
  templateSites,
  jsxSites,
  definitions,
  macros,
  declared,
}: Analysis): boolean =>
  [templateSites, jsxSites, definitions, macros, declared].every(({ length }) => !length)
