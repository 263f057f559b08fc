import type { Diagnostic } from '../../diagnostics/diagnostic'
import { nearest } from '../../diagnostics/nearest'
import type { Source } from '../../diagnostics/source'
import { propName } from '../../syntax/template'
import { camelize } from '../../syntax/vue'
import { targetsOf } from '../model'
import type { TemplateSite } from './types'

/** Warns of bindings that compile, but that the child shows to be mistakes. */
export function adviseOn(source: Source, site: TemplateSite): Diagnostic[] {
  const { known, binders, element, tag } = site
  if (!known) return []
  // Through a ref, the parent may use a member itself.
  const hasOtherUsers = binders.debug || element.props.some((prop) => propName(prop) === 'ref')
  const bound = new Set(binders.bindings.map(({ name }) => name))

  return binders.bindings.flatMap(({ name, span, source: from, isImplied }) => {
    if (isImplied) return []
    if (known.setupNames.has(name) && !known.props.has(camelize(name)) && !known.isOpen) {
      return source.warning('setup-name', span, name, tag)
    }
    if (!hasOtherUsers && !known.mayUse(name)) {
      const unbound = [...known.usedNames()].filter((used) => !bound.has(used))
      return source.warning('unused-binding', span, name, tag, nearest(name, unbound))
    }
    const isStoreValue = targetsOf(from).some(
      ({ kind, isDeep, pinia }) => !isDeep && !pinia && (kind === 'state' || kind === 'getters'),
    )
    const write = isStoreValue && known.writeInside(name)
    return write ? source.warning('inner-write', span, name, tag, write) : []
  })
}
