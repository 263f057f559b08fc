import type { Analysis } from '../compiler/analyze/types'
import { isFixed, isFixedSegment, keyOf, targetsOf, typeOf } from '../compiler/model'
import type { Target } from '../compiler/model'
import type { Lookup } from './lookup'

/** The lookups of binders, configs, `vuex:` and `defineVuex`. */
export function lookupsOfBindings(analysis: Analysis): Lookup[] {
  const lists = [
    ...[...analysis.templateSites, ...analysis.jsxSites].map(({ binders }) => binders),
    ...analysis.definitions.flatMap(({ vuex }) => vuex ?? []),
    // A key may choose another store than the one that was read.
    ...analysis.macros.filter(({ choice }) => !choice),
  ]
  return lists
    .flatMap(({ bindings }) => bindings.flatMap(({ source }) => targetsOf(source)))
    .flatMap((target) => (target.via ? [target, target.via] : target))
    .flatMap(lookupOf)
}

function lookupOf({ kind, path }: Target): Lookup[] {
  if (kind === 'pass') return []
  if (kind !== 'state')
    return [{ kind, type: { text: isFixed(path) ? typeOf(path) : undefined, span: path } }]
  const keys = path.segments.map((span) => ({
    text: isFixedSegment(span) ? keyOf(span) : undefined,
    span,
  }))
  return [{ kind, keys }]
}
