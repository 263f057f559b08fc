// Where a Pinia store comes from, as one more kind of value.
import type * as t from '../../syntax/ast'
import { calleeName, keyName, unwrap } from '../../syntax/babel'
import type { Path } from '../../syntax/path'
import { isMember } from '../../syntax/values'
import type { FileContext, Follower } from './follower'
import type { PiniaReference, Reference } from './reference'

export const pinia = (ids: string[], part: PiniaReference['part']): PiniaReference | undefined =>
  ids.length ? { is: 'pinia', ids, part } : undefined

export const isPinia = (
  value: Reference | undefined,
  part: PiniaReference['part'],
): value is PiniaReference => value?.is === 'pinia' && value.part === part

export function ofPiniaImport(
  context: FileContext,
  file: string,
  [name, ...others]: string[],
): Reference | undefined {
  const id = context.pinia.length && name && !others.length && context.piniaExport(file, name)
  return id ? pinia([id], 'function') : undefined
}

/** With `file`, a variable that it exports. Else a name that nothing declares, as an auto-import is. */
export const ofPiniaName = (
  context: FileContext,
  name: string,
  file?: string,
): Reference | undefined =>
  pinia(
    context.pinia
      .filter((store) => store.exportName === name && (!file || store.file === file))
      .map(({ id }) => id),
    'function',
  )

/** The store that is `this` in the function at an offset, and with `kind` only in one of that kind. */
export const ofPiniaFunction = (
  { pinia: stores, path }: FileContext,
  offset: number,
  kind?: 'getters',
): Reference | undefined =>
  pinia(
    stores.flatMap(({ id, source }) => {
      const found = source?.functions.get(`${path}:${offset}`)
      return found && (!kind || found === kind) ? id : []
    }),
    'store',
  )

/** The name of the function of Pinia's or Vue's that `call` calls, imported or not. */
export function libraryFunctionOf(follower: Follower, call: Path): string | undefined {
  if (!follower.context.pinia.length || !('callee' in call.node)) return undefined
  const callee = unwrap(call.get('callee'))
  if (callee.is('Identifier') && !follower.variableOf(callee)) return callee.node.name
  const called = follower.of(callee)
  const isTheirs =
    called?.is === 'import' && /^(pinia|vue(-demi)?|#\w+|@vue\/.*)$/.test(called.request)
  return isTheirs ? called.steps.at(-1) : undefined
}

export function ofPiniaCall(follower: Follower, call: Path): Reference | undefined {
  const { context } = follower
  if (!context.pinia.length) return undefined
  const called = follower.of(call.get('callee'))
  if (isPinia(called, 'function')) return { ...called, part: 'store' }

  const name = libraryFunctionOf(follower, call) ?? ''
  const [argument] = call.list('arguments')
  if (name === 'defineStore' && argument) {
    const { text } = follower.nameOf(argument)
    const own = context.pinia.filter(({ id, file }) => id === text && file === context.path)
    return pinia(
      own.map(({ id }) => id),
      'function',
    )
  }
  const takesStore = /^(storeToRefs|toRefs|reactive|toRaw|unref|ref|shallowRef)$/.test(name)
  const given = takesStore && argument ? follower.of(argument) : undefined
  if (given?.is !== 'pinia' || given.part === 'function') return undefined
  if (name === 'storeToRefs') return { ...given, part: 'refs' }
  return /^(ref|shallowRef)$/.test(name) ? { is: 'ref', value: given } : given
}

/** The store of `mapState(useCart, …)` and its like, and the helper's name. */
export function piniaHelperCall(
  follower: Follower,
  call: Path,
): { name: string; store: PiniaReference | undefined; list: Path; isPinias?: boolean } | undefined {
  const name = libraryFunctionOf(follower, call) ?? ''
  const [first, list] = /^map(State|Getters|WritableState|Actions)$/.test(name)
    ? call.list('arguments')
    : []
  const store = list && follower.of(first)
  if (isPinia(store, 'function')) return { name, store, list }
  // An auto-imported helper that isn't given a store is Vuex's.
  const callee = list && follower.of(call.get('callee'))
  return callee?.is === 'import'
    ? { name, store: undefined, list, isPinias: callee.request === 'pinia' }
    : undefined
}

/** A parameter of a getter, of a function in `mapState`, or of one for `$patch` or `$subscribe`. */
export function ofPiniaParameter(
  follower: Follower,
  fn: Path,
  index: number,
): Reference | undefined {
  if (!follower.context.pinia.length) return undefined
  const callee = fn.listKey === 'arguments' && fn.key === 0 && fn.parentPath!.get('callee')
  if (callee && isMember(callee)) {
    const isState = keyName(callee.node) === ['$patch', '$subscribe'][index]
    const store = isState ? follower.of(callee.get('object')) : undefined
    return isPinia(store, 'store') ? { ...store, part: 'state' } : undefined
  }
  if (index) return undefined
  const table = (fn.key === 'value' ? fn.parentPath! : fn).parentPath!
  const mapped =
    table.listKey === 'arguments' && piniaHelperCall(follower, table.parentPath!)?.store
  return mapped
    ? { ...mapped, part: 'store' }
    : ofPiniaFunction(follower.context, fn.node.start, 'getters')
}

/** The members that a call of `mapStores` gives a component. */
export function mappedStores(follower: Follower, call: Path): [string, Path, Reference][] {
  const isLikely =
    call.is('CallExpression') && calleeName(call.node as t.CallExpression) === 'mapStores'
  return (isLikely ? call.list('arguments') : []).flatMap(
    (argument): [string, Path, Reference][] => {
      const store = follower.of(argument)
      if (!isPinia(store, 'function')) return []
      return [
        [store.ids[0] + follower.context.storeSuffix(), argument, { ...store, part: 'store' }],
      ]
    },
  )
}
