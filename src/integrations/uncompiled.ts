// Binders that reach Vue as they were written, because a part of the set-up is missing.
import { findBinderIn, knownBinder } from '../compiler/analyze/attribute-names'
import { MAY_HAVE_BINDER } from '../compiler/text-tests'
import type { Diagnostic } from '../diagnostics/diagnostic'
import { Source } from '../diagnostics/source'
import { parseFile } from '../syntax/file'
import { propName, spanOf, walkTemplate } from '../syntax/template'

/** A warning at the first binder in a component's template, if it has one. */
export function findUncompiled(file: string, text: string, advice: string): Diagnostic[] {
  if (!/\.vue$/i.test(file) || !MAY_HAVE_BINDER.test(text)) return []
  const source = new Source(file, text)
  const { template, language } = parseFile(source).blocks!
  for (const { element } of template ? walkTemplate(source, template) : []) {
    const binder = element.props.find((prop) => knownBinder(propName(prop) ?? ''))
    if (binder) return [source.warning('uncompiled-binder', spanOf(binder.loc), advice)]
  }
  const found = template && language !== 'html' && findBinderIn(template.loc.source)
  if (!found) return []
  const start = template.loc.start.offset + found.start!
  return [source.warning('uncompiled-binder', { start, end: start }, advice)]
}
