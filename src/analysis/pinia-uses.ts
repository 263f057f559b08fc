// Finds the uses of Pinia stores in bindings, in calls of helpers and in member accesses.
import { insideStore, isFixedSegment, isMethodKind, keyOf } from '../compiler/model'
import type { BindingTarget } from '../compiler/model'
import { UNKNOWN } from '../project/store/types'
import type { PiniaKind } from '../project/store/types'
import { keyName, literalText, unwrap, withTypeWrappers } from '../syntax/babel'
import type { Path } from '../syntax/path'
import { constantOf, isMember, propertyValueOf } from '../syntax/values'
import { isAssigned } from '../syntax/variables'
import { sourcePackageOf } from './follow/calls'
import { isPinia, libraryFunctionOf, piniaHelperCall } from './follow/pinia'
import type { PiniaReference } from './follow/reference'
import type { References } from './follow/references'
import type { Name } from './lookup'
import type { Use, Wanted } from './use'

export type PiniaUse = Use & { is: 'pinia' }

/** The words that messages use for each kind of member, and for what a use needs. */
export const PINIA_NOUNS: Record<Wanted | PiniaKind, [bare: string, withArticle: string]> = {
  any: ['member', 'a member'],
  value: ['state or getter', 'state or a getter'],
  ref: ['state or getter', 'state or a getter, which are all that storeToRefs gives'],
  writable: ['state', 'state that can be written'],
  'writable inside': ['state or getter', 'state that can be written'],
  action: ['action', 'an action'],
  state: ['state', 'state'],
  readonly: ['state', 'read-only'],
  getters: ['getter', 'a getter'],
  'writable getter': ['getter', 'a getter'],
  actions: ['action', 'an action'],
}

export function useOfPiniaTarget(target: BindingTarget): PiniaUse {
  const { kind, path, pinia } = target
  const inside = insideStore(target)
  // In a state path only the first key is a member of the store. An empty path is all of `$state`.
  const segments = kind === 'state' ? inside.slice(0, 1) : inside
  const text = segments.every(isFixedSegment)
    ? segments.map(keyOf).join('/') || '$state'
    : undefined
  return {
    is: 'pinia',
    form: 'binding',
    code: path,
    ids: pinia!.stores.map(({ id }) => id),
    wanted: wantedByBinding(target),
    name: { text, span: segments[0] ?? path },
  }
}

function wantedByBinding(target: BindingTarget): Wanted {
  const { kind, isModel, isDeep, via } = target
  if (isMethodKind(kind)) return 'action'
  // A model with `VIA` writes through an action, so it only reads this member.
  if (!isModel || via) return 'value'
  return isDeep || insideStore(target).length > 1 ? 'writable inside' : 'writable'
}

const PINIA_HELPERS: Record<string, Wanted> = {
  mapState: 'value',
  mapGetters: 'value',
  mapWritableState: 'writable',
  mapActions: 'action',
}

/**
 * Returns the uses in a call of a Pinia map helper, `$patch` or `toRef`, or undefined for other
 * calls.
 */
export function usesInPiniaCall(references: References, call: Path): Use[] | undefined {
  const code = references.spanOf(call)
  const usesOf = (ids: string[], wanted: Wanted, names: Name[], mayAdd?: boolean): PiniaUse[] =>
    names.map((name) => ({ is: 'pinia', form: 'helper', code, ids, wanted, name, mayAdd }))
  const helper = piniaHelperCall(references, call)
  // Unlike Vuex's helpers, Pinia's take a store's function and no namespace string.
  const namespace = helper?.isPinias && literalText(constantOf(call.list('arguments')[0]).node)
  if (helper && typeof namespace === 'string') {
    const span = references.spanOf(call.list('arguments')[0])
    const diagnostic = references.file.source.warning(
      'helper-with-namespace',
      span,
      helper.name,
      namespace,
    )
    return [{ is: 'mistake', form: 'helper', code, diagnostic }]
  }
  if (helper)
    return usesOf(
      helper.store?.ids ?? [],
      PINIA_HELPERS[helper.name],
      namesInHelperList(references, helper.list),
    )

  const callee = unwrap(call.get('callee'))
  const [first, second] = call.list('arguments')
  const isPatch = first && isMember(callee) && keyName(callee.node) === '$patch'
  const patched = isPatch ? references.of(callee.get('object')) : undefined
  if (isPinia(patched, 'store'))
    return usesOf(patched.ids, 'state', keysInPatch(references, first), true)

  const owner = second && libraryFunctionOf(references, call) === 'toRef' && references.of(first)
  return owner && owner.is === 'pinia'
    ? usesOf(owner.ids, 'any', [references.nameOf(second)])
    : undefined
}

/**
 * Returns the names in a map helper's array or object. A function in it has no name: it receives
 * the store, and its body is followed like any other code.
 */
function namesInHelperList(references: References, given: Path): Name[] {
  const path = constantOf(given.is('SpreadElement') ? given.get('argument') : given)
  if (path.is('ArrayExpression') || path.is('ObjectExpression')) {
    const entries = path.list(path.is('ArrayExpression') ? 'elements' : 'properties')
    return entries.flatMap((entry) => namesInHelperList(references, propertyValueOf(entry)))
  }
  return given.isFunction() ? [] : [references.nameOf(unwrap(given))]
}

/** Returns the state keys in the argument of `$patch`. A function's body is followed elsewhere. */
function keysInPatch(references: References, given: Path): Name[] {
  const path = unwrap(given)
  const unknown = (part: Path): Name => ({ text: undefined, span: references.spanOf(part) })
  if (!path.is('ObjectExpression')) return path.isFunction() ? [] : [unknown(path)]
  return path
    .list('properties')
    .map((each) => (each.is('SpreadElement') ? unknown(each) : references.keyOf(each)))
}

/**
 * Returns the use in `cart.total` or `const { total } = cart`. `member` is the member expression or
 * the pattern's property.
 */
export function useOfPiniaMember(
  references: References,
  { ids, part }: PiniaReference,
  member: Path,
): PiniaUse[] {
  const name = references.keyOf(member)
  if (part === 'function' || String(name.text) in Object.prototype) return []
  const mayAdd = isAssigned(member)
  const wanted = wantedByMember(references, part, member)
  return [
    { is: 'pinia', form: 'member', code: references.spanOf(member), ids, wanted, name, mayAdd },
  ]
}

function wantedByMember(
  references: References,
  part: PiniaReference['part'],
  member: Path,
): Wanted {
  if (part === 'state') return 'state'
  if (part === 'refs') return hasWrittenRef(references, member) ? 'writable' : 'ref'
  return isAssigned(member) || isModelTarget(references, member) ? 'writable' : 'any'
}

/** Returns the name of a variable, or the key of a member expression. */
function lastNameIn(path: Path): string | undefined {
  if (path.is('Identifier')) return path.node.name
  return isMember(path) ? keyName(path.node) : undefined
}

/**
 * Returns a use without store ids for a member of something that is merely named like a store:
 * `store`, `useCartStore()`, or a mixin's `this.cartStore`. Such a use is listed as unchecked.
 */
export function useOfUnfollowedStore(
  references: References,
  object: Path,
  member: Path,
): PiniaUse[] {
  const path = unwrap(object)
  const named = path.is('CallExpression') ? unwrap(path.get('callee')) : path
  const word = lastNameIn(named)
  const { pinia } = references.context
  if (!pinia.length || !/(^s|\wS)tore$/.test(word ?? '') || sourcePackageOf(references, path))
    return []
  const name = references.keyOf(member)
  // These members show that the object is a Vuex store.
  if (/^(state|getters|commit|dispatch)$/.test(name.text ?? '')) return []
  return [
    { is: 'pinia', form: 'member', code: references.spanOf(member), ids: [], wanted: 'any', name },
  ]
}

/**
 * Reports the names that an option store in this file defines twice, for example as a getter and as
 * an action. Pinia keeps one of them, and doesn't warn in production.
 */
export function duplicatesIn({ context, file: { source } }: References): Use[] {
  return context.pinia.flatMap(({ id, source: written }) =>
    [...(written?.duplicates ?? [])].flatMap(([name, [first, second]]): Use[] => {
      const location = written!.definitions.get(name)
      if (location?.file !== context.path || name.includes(UNKNOWN)) return []
      const start = source.offsetAt(location.line, location.column)
      const code = { start, end: start + name.length }
      const diagnostic = source.warning(
        'duplicate-member',
        code,
        id,
        name,
        PINIA_NOUNS[first][1],
        PINIA_NOUNS[second][1],
      )
      return [{ is: 'mistake', form: 'member', code, diagnostic }]
    }),
  )
}

/** Whether `path` is the whole expression of a `v-model` or a `.sync`. */
const isModelTarget = (references: References, path: Path): boolean =>
  withTypeWrappers(path).parent.type === 'ExpressionStatement' &&
  !!references.embeddings.get(path.root.node)?.isWritten

/** Whether a ref from `storeToRefs` is written to, as in `const { total } = …; total.value = 0`. */
function hasWrittenRef(references: References, member: Path): boolean {
  const variable = member.is('ObjectProperty') && references.variableOf(member.get('value'))
  return (variable ? variable.references : [member]).some(
    ({ key, parentPath }) =>
      key === 'object' && keyName(parentPath!.node) === 'value' && isAssigned(parentPath!),
  )
}
