// Turns the bindings of binders, the `vuex` option and `defineVuex` into uses of the store.
import { allTargetsOf, isFixed, isFixedSegment, keyOf, typeOf } from '../compiler/model'
import type { Binding, BindingTarget } from '../compiler/model'
import type { Lookup } from './lookup'
import { useOfPiniaTarget } from './pinia-uses'
import type { Use } from './use'

/**
 * `isOtherStore` says that the bindings may belong to another Vuex store than the one that was
 * read.
 */
export const usesOfBindings = (bindings: Binding[], isOtherStore?: boolean): Use[] =>
  allTargetsOf(bindings).flatMap((target) => {
    if (target.pinia && !target.pinia.orVuex) return useOfPiniaTarget(target)
    return lookupsOfTarget(target).map((lookup): Use => {
      const common = { form: 'binding', code: target.path, lookup } as const
      return isOtherStore
        ? { ...common, is: 'unfollowed', mayBeStore: true }
        : { ...common, is: 'lookup' }
    })
  })

function lookupsOfTarget({ kind, path }: BindingTarget): Lookup[] {
  if (kind === 'pass') return []
  if (kind !== 'state')
    return [{ kind, type: { text: isFixed(path) ? typeOf(path) : undefined, span: path } }]
  const keys = path.segments.map((span) => ({
    text: isFixedSegment(span) ? keyOf(span) : undefined,
    span,
  }))
  return [{ kind, keys }]
}
