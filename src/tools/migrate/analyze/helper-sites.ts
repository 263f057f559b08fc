// The entries of Vuex's map helpers.
import type * as t from '../../../syntax/ast'
import { helperCall, sourcePackageOf } from '../../../analysis/follow/calls'
import { placesOf } from '../../../analysis/follow/members'
import { STORE_KINDS } from '../../../compiler/model'
import type { StoreKind } from '../../../compiler/model'
import { calleeName, keyName, unwrap } from '../../../syntax/babel'
import type { Path } from '../../../syntax/path'
import { propertyValueOf } from '../../../syntax/values'
import type { Collector } from './collector'
import { canDropParameters } from './handlers'

export const helperItemsOf = (list: Path): Path[] =>
  list.list(list.is('ArrayExpression') ? 'elements' : 'properties')

export function onHelper(collector: Collector, call: Path<t.CallExpression>): void {
  const { file, store } = collector
  const { references } = file
  const helper = helperCall(references, call)
  const [place] = helper?.list ? placesOf(store.app.shape, helper.namespace) : []
  const owner = place && store.tree.at(place.path)
  if (!owner) return
  const list = unwrap(helper!.list!)
  const kind = helper!.kind as StoreKind
  // Where its package isn't known, as for one of `createNamespacedHelpers`, its name tells.
  const source = sourcePackageOf(references, call)
  const isVuexs = source ? source === 'vuex' : /^map/.test(calleeName(call.node) ?? '')
  if (!isVuexs || !STORE_KINDS.includes(kind) || !/^(Array|Object)Expression$/.test(list.node.type))
    return
  const common = { call, list, kind }
  if (!helperItemsOf(list).length) collector.sure({ form: 'mapped', ...common }, [], call)

  for (const item of helperItemsOf(list).filter((each) => !each.is('SpreadElement'))) {
    const value = unwrap(propertyValueOf(item))
    const count = kind === 'state' ? 2 : 1
    if (value.isFunction()) {
      if (canDropParameters(value, count))
        collector.sure({ form: 'function', ...common, item, fn: value, count }, [], item)
      else collector.leave('unusual-form', [owner], item)
      continue
    }
    const { text } = references.nameOf(value)
    const name = item.is('ObjectProperty')
      ? (keyName(item.node) ?? references.nameOf(item.get('key')).text)
      : text
    const entry = { form: 'mapped', ...common, item, name } as const
    if (name === undefined || text === undefined) continue
    if (kind !== 'state') {
      const targets = collector.targetsOf(collector.lookupAt(value), kind, value)
      if (targets)
        collector.sure(
          { ...entry, targets },
          targets.map(({ module }) => module),
          value,
        )
      continue
    }
    const child = owner.children.get(text)
    const state = child ? { module: child } : { module: owner, keys: [text] }
    if (child ? child.isLeaf : owner.isLeaf || owner.stateKeys.has(text))
      collector.sure({ ...entry, state }, [state.module], value)
    else
      collector.leave(
        collector.lookupAt(value)?.diagnostic ? 'unknown-name' : 'whole-state',
        child?.withDescendants ?? [],
        value,
      )
  }
}
