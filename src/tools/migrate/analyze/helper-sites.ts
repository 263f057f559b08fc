// Finds the sites in calls of Vuex's map helpers, such as `mapState`. Each entry is one site.
import { helperCall, sourcePackageOf } from '../../../analysis/follow/calls'
import { placesOf } from '../../../analysis/follow/members'
import { STORE_KINDS } from '../../../compiler/model'
import type { StoreKind } from '../../../compiler/model'
import type * as t from '../../../syntax/ast'
import { calleeName, keyName, unwrap } from '../../../syntax/babel'
import type { Path } from '../../../syntax/path'
import { propertyValueOf } from '../../../syntax/values'
import type { Collector } from './collector'
import { canDropParameters } from './handlers'
import type { VuexModuleNode } from './modules'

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
  // If the helper's package is unknown, as after `createNamespacedHelpers`, its name decides.
  const source = sourcePackageOf(references, call)
  const isVuexs = source ? source === 'vuex' : /^map/.test(calleeName(call.node) ?? '')
  if (!isVuexs || !STORE_KINDS.includes(kind) || !/^(Array|Object)Expression$/.test(list.node.type))
    return
  const mapping = { call, list, kind }
  const items = helperItemsOf(list)
  if (!items.length) collector.accept({ form: 'mapped', ...mapping }, [], call)
  for (const item of items)
    if (!item.is('SpreadElement')) onHelperItem(collector, mapping, owner, item)
}

/** Adds the site for one entry of a helper. `owner` is the module of the helper's namespace. */
function onHelperItem(
  collector: Collector,
  mapping: { call: Path; list: Path; kind: StoreKind },
  owner: VuexModuleNode,
  item: Path,
): void {
  const { references } = collector.file
  const { kind } = mapping
  const value = unwrap(propertyValueOf(item))
  if (value.isFunction()) {
    // Vuex passes `(state, getters)` to a function in `mapState`, and `commit` or `dispatch` to
    // others.
    const count = kind === 'state' ? 2 : 1
    if (!canDropParameters(value, count)) return collector.leave('unusual-form', [owner], item)
    return collector.accept({ form: 'function', ...mapping, item, fn: value, count }, [], item)
  }
  const { text } = references.nameOf(value)
  const name = item.is('ObjectProperty')
    ? (keyName(item.node) ?? references.nameOf(item.get('key')).text)
    : text
  if (name === undefined || text === undefined) return
  const entry = { form: 'mapped', ...mapping, item, name } as const
  if (kind !== 'state') {
    const targets = collector.targetsOf(collector.lookupAt(value), kind, value)
    if (!targets) return
    const modules = targets.map(({ module }) => module)
    return collector.accept({ ...entry, targets }, modules, value)
  }
  const child = owner.children.get(text)
  const state = child ? { module: child } : { module: owner, keys: [text] }
  if (child ? child.isLeaf : owner.isLeaf || owner.stateKeys.has(text))
    return collector.accept({ ...entry, state }, [state.module], value)
  const code = collector.lookupAt(value)?.diagnostic ? 'unknown-name' : 'whole-state'
  collector.leave(code, child?.withDescendants ?? [], value)
}
