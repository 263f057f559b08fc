import type { Span } from '../../diagnostics/source'
import type { CompileContext } from '../context'
import { isFixedSegment, keyOf, passedRootsOf } from '../model'
import type { ParsedFile } from '../../syntax/file'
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
import { withWriters } from './writers'
import { findBoundTags } from './template'
import type { Analysis } from './types'

export function analyze(file: ParsedFile, context: CompileContext): Analysis {
  const { source, script, blocks } = file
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

  const { text } = script
  if (MAY_HAVE_OPTION.test(text) || MAY_HAVE_BINDER.test(text)) {
    const reader = { source, store: context.store }
    const finder = new DefinitionFinder(source, !!blocks || !!file.isComponent)
    const add = <Item>(list: Item[], item: Item | undefined): void => void (item && list.push(item))
    script.path.walk((path) => {
      if (path.is('ObjectExpression'))
        add(analysis.definitions, readDefinition(reader, finder, path))
      else if (path.is('CallExpression'))
        add(analysis.macros, readMacro(reader, path, script.setupRange))
      else if (path.is('JSXElement'))
        add(analysis.jsxSites, readJsxSite(reader, path, context.version))
      else if (path.is('ObjectProperty')) refuseStrayBinder(source, path)
    })
  }
  analysis.warnings = [
    ...analysis.templateSites.flatMap((site) => adviseOn(source, site, context)),
    ...analysis.definitions.flatMap((definition) => findClashes(source, definition)),
    ...warnOfSharedNames(source, analysis),
  ]
  refuseWithoutVuex(source, analysis, context.store)

  for (const { binders } of [...analysis.templateSites, ...analysis.jsxSites]) {
    const wrong = passedRootsOf(binders.bindings).find(
      (root) => !isFixedSegment(root) || !isIdentifierName(keyOf(root)),
    )
    if (wrong) throw source.error('pass-source', wrong, source.slice(wrong))
  }
  if (context.version === 2.6) refuseNewerForms(file, analysis)
  return analysis
}

/** Where a file that isn't empty first has something of ours. */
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
