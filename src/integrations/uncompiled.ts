// Detects binders that would reach Vue uncompiled, because the plugin isn't set up for their file.
import { findBinderIn, knownBinder } from '../compiler/analyze/attribute-names'
import { MAY_HAVE_BINDER } from '../compiler/text-tests'
import type { Diagnostic } from '../diagnostics/diagnostic'
import type { KnownFile } from '../project/files/known'
import { propName, spanOf, walkTemplate } from '../syntax/template'

/** Returns a warning at the first binder in a component's template, or nothing if it has none. */
export function findUncompiled(file: KnownFile, advice: string): Diagnostic[] {
  const { source } = file
  if (!/\.vue$/i.test(source.file) || !MAY_HAVE_BINDER.test(source.text)) return []
  const { template, language } = file.parsed.blocks!
  for (const { element } of template ? walkTemplate(source, template) : []) {
    const binder = element.props.find((prop) => knownBinder(propName(prop) ?? ''))
    if (binder) return [source.warning('uncompiled-binder', spanOf(binder.loc), advice)]
  }
  const found = template && language !== 'html' && findBinderIn(template.loc.source)
  if (!found) return []
  const start = template.loc.start.offset + found.start
  return [source.warning('uncompiled-binder', { start, end: start }, advice)]
}
