// The names that binders, helpers and members ask of Pinia's stores.
import { insideStore, isFixedSegment, isMethodKind, keyOf } from '../compiler/model'
import type { BindingTarget } from '../compiler/model'
import { UNKNOWN } from '../project/store/types'
import { keyName, literalText, unwrap, withTypeWrappers } from '../syntax/babel'
import type { Path } from '../syntax/path'
import { constantOf, isMember, propertyValueOf } from '../syntax/values'
import { isAssigned } from '../syntax/variables'
import { sourcePackageOf } from './follow/calls'
import { isPinia, libraryFunctionOf, piniaHelperCall } from './follow/pinia'
import type { PiniaReference } from './follow/reference'
import type { References } from './follow/references'
import type { Name } from './lookup'
import { PINIA_NOUNS } from './pinia-nouns'
import type { Use, Wanted } from './use'

export type PiniaUse = Use & { is: 'pinia' }

export function useOfPiniaTarget(target: BindingTarget): PiniaUse {
  const { kind, path, pinia, isModel, isDeep, via } = target
  const inside = insideStore(target)
  // Of a path in the state, only the first key is the store's own.
  const segments = kind === 'state' ? inside.slice(0, 1) : inside
  const text = segments.every(isFixedSegment)
    ? segments.map(keyOf).join('/') || '$state'
    : undefined
  const written = isDeep || inside.length > 1 ? 'writable inside' : 'writable'
  return {
    is: 'pinia',
    form: 'binding',
    code: path,
    ids: pinia!.stores.map(({ id }) => id),
    wanted: isMethodKind(kind) ? 'action' : isModel && !via ? written : 'value',
    name: { text, span: segments[0] ?? path },
  }
}

const PINIA_HELPERS: Record<string, Wanted> = {
  mapState: 'value',
  mapGetters: 'value',
  mapWritableState: 'writable',
  mapActions: 'action',
}

/** The names in a call of a map helper, of `$patch` or of `toRef`. */
export function usesInPiniaCall(references: References, call: Path): Use[] | undefined {
  const code = references.spanOf(call)
  const asking = (ids: string[], wanted: Wanted, names: Name[], mayAdd?: boolean): PiniaUse[] =>
    names.map((name) => ({ is: 'pinia', form: 'helper', code, ids, wanted, name, mayAdd }))
  const helper = piniaHelperCall(references, call)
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
    return asking(
      helper.store?.ids ?? [],
      PINIA_HELPERS[helper.name],
      listedIn(references, helper.list),
    )

  const callee = unwrap(call.get('callee'))
  const [first, second] = call.list('arguments')
  const isPatch = first && isMember(callee) && keyName(callee.node) === '$patch'
  const patched = isPatch ? references.of(callee.get('object')) : undefined
  if (isPinia(patched, 'store'))
    return asking(patched.ids, 'state', listedNamesIn(references, first), true)

  const owner = second && libraryFunctionOf(references, call) === 'toRef' && references.of(first)
  return owner && owner.is === 'pinia'
    ? asking(owner.ids, 'any', [references.nameOf(second)])
    : undefined
}

/** A function in the list is given the store, and followed as any other code. */
function listedIn(references: References, given: Path): Name[] {
  const path = constantOf(given.is('SpreadElement') ? given.get('argument') : given)
  if (path.is('ArrayExpression') || path.is('ObjectExpression')) {
    const entries = path.list(path.is('ArrayExpression') ? 'elements' : 'properties')
    return entries.flatMap((entry) => listedIn(references, propertyValueOf(entry)))
  }
  return given.isFunction() ? [] : [references.nameOf(unwrap(given))]
}

function listedNamesIn(references: References, given: Path): Name[] {
  const path = unwrap(given)
  const unknown = (part: Path): Name => ({ text: undefined, span: references.spanOf(part) })
  if (!path.is('ObjectExpression')) return path.isFunction() ? [] : [unknown(path)]
  return path
    .list('properties')
    .map((each) => (each.is('SpreadElement') ? unknown(each) : references.keyOf(each)))
}

/** `member` is a member expression or a pattern's property. */
export function useOfPiniaMember(
  references: References,
  { ids, part }: PiniaReference,
  member: Path,
): PiniaUse[] {
  const name = references.keyOf(member)
  if (part === 'function' || String(name.text) in Object.prototype) return []
  const mayAdd = isAssigned(member)
  const isWritten =
    part === 'refs'
      ? hasWrittenRef(references, member)
      : mayAdd || isModelTarget(references, member)
  const read = part === 'refs' ? 'ref' : 'any'
  const wanted = part === 'state' ? 'state' : isWritten ? 'writable' : read
  return [
    { is: 'pinia', form: 'member', code: references.spanOf(member), ids, wanted, name, mayAdd },
  ]
}

/** A member of what is only called a store, such as a mixin's `this.cartStore`. */
export function useOfUnfollowedStore(
  references: References,
  object: Path,
  member: Path,
): PiniaUse[] {
  const path = unwrap(object)
  const named = path.is('CallExpression') ? unwrap(path.get('callee')) : path
  const word = named.is('Identifier') ? named.node.name : isMember(named) ? keyName(named.node) : ''
  const { pinia } = references.context
  if (!pinia.length || !/(^s|\wS)tore$/.test(word ?? '') || sourcePackageOf(references, path))
    return []
  const name = references.keyOf(member)
  if (/^(state|getters|commit|dispatch)$/.test(name.text ?? '')) return []
  return [
    { is: 'pinia', form: 'member', code: references.spanOf(member), ids: [], wanted: 'any', name },
  ]
}

/** The names that an option store of this file has twice. Pinia keeps one of them, with no word in production. */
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

const isModelTarget = (references: References, path: Path): boolean =>
  withTypeWrappers(path).parent.type === 'ExpressionStatement' &&
  !!references.embeddings.get(path.root.node)?.isWritten

/** As in `const { total } = storeToRefs(cart)`, and then `total.value = 0`. */
function hasWrittenRef(references: References, member: Path): boolean {
  const variable = member.is('ObjectProperty') && references.variableOf(member.get('value'))
  return (variable ? variable.references : [member]).some(
    ({ key, parentPath }) =>
      key === 'object' && keyName(parentPath!.node) === 'value' && isAssigned(parentPath!),
  )
}
