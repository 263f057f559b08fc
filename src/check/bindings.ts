import type { Analysis } from '../compiler/analyze/types'
import { isFixed, isFixedSegment, keyOf, targetsOf, typeOf } from '../compiler/model'
import type { Binding, Target } from '../compiler/model'
import type { Use } from './account'
import type { Lookup } from './lookup'

/** The bindings of binders, configs and `vuex:`. */
export const bindingsIn = ({ templateSites, jsxSites, definitions }: Analysis): Binding[] => [
  ...[...templateSites, ...jsxSites].flatMap(({ binders }) => binders.bindings),
  ...definitions.flatMap(({ vuex }) => vuex?.bindings ?? []),
]

export const usesOfBindings = (bindings: Binding[], isOtherStore?: boolean): Use[] =>
  bindings
    .flatMap(({ source }) => targetsOf(source))
    .flatMap((target) => (target.via ? [target, target.via] : target))
    .flatMap((target) =>
      lookupOf(target).map((lookup): Use => {
        const common = { form: 'binding', code: target.path, lookup } as const
        return isOtherStore
          ? { ...common, is: 'unfollowed', mayBeStore: true }
          : { ...common, is: 'lookup' }
      }),
    )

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
