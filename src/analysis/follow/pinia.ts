// Resolves the imports, calls and parameters that refer to a Pinia store.
import { calleeName, keyName, unwrap } from '../../syntax/babel'
import type { Path } from '../../syntax/path'
import { isMember } from '../../syntax/values'
import type { FileContext, Follower } from './follower'
import type { PiniaReference, Reference } from './reference'

const piniaReferenceTo = (
  ids: string[],
  part: PiniaReference['part'],
): PiniaReference | undefined => (ids.length ? { is: 'pinia', ids, part } : undefined)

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
  return id ? piniaReferenceTo([id], 'function') : undefined
}

/**
 * Resolves a name such as `useCartStore` to a store's function. With `file`, the name is a variable
 * that this file exports. Without it, the name is undeclared, as an auto-import is.
 */
export const ofPiniaName = (
  context: FileContext,
  name: string,
  file?: string,
): Reference | undefined =>
  piniaReferenceTo(
    context.pinia
      .filter((store) => store.exportName === name && (!file || store.file === file))
      .map(({ id }) => id),
    'function',
  )

/**
 * Resolves `this` in the option store's getter or action that starts at `offset`. `kind` limits
 * that to getters.
 */
export const ofPiniaFunction = (
  { pinia: stores, path }: FileContext,
  offset: number,
  kind?: 'getters',
): Reference | undefined =>
  piniaReferenceTo(
    stores.flatMap(({ id, source }) => {
      const found = source?.functions.get(`${path}:${offset}`)
      return found && (!kind || found === kind) ? id : []
    }),
    'store',
  )

/**
 * Returns the name of the Pinia or Vue function that `call` calls. Any undeclared function counts,
 * because it may be auto-imported.
 */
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
    return piniaReferenceTo(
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

/**
 * Reads a call such as `mapState(useCart, […])`. `store` is undefined if the first argument isn't a
 * known store, and `isPinias` then says whether the helper was imported from Pinia itself.
 */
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
  // An auto-imported helper that isn't passed a store is taken to be Vuex's.
  const callee = list && follower.of(call.get('callee'))
  return callee?.is === 'import'
    ? { name, store: undefined, list, isPinias: callee.request === 'pinia' }
    : undefined
}

/**
 * Resolves a parameter of a getter, of a function in `mapState`, or of a callback of `$patch` or
 * `$subscribe`.
 */
export function ofPiniaParameter(
  follower: Follower,
  fn: Path,
  index: number,
): Reference | undefined {
  if (!follower.context.pinia.length) return undefined
  const callee = fn.listKey === 'arguments' && fn.key === 0 && fn.parentPath!.get('callee')
  if (callee && isMember(callee)) {
    // The state is the first parameter of a `$patch` callback, and the second of a `$subscribe`
    // one.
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

type MappedStore = [name: string, definition: Path, store: Reference]

/** Returns the members that a call of `mapStores` adds to a component. */
export function mappedStores(follower: Follower, call: Path): MappedStore[] {
  if (!call.is('CallExpression') || calleeName(call.node) !== 'mapStores') return []
  return call.list('arguments').flatMap((argument): MappedStore[] => {
    const store = follower.of(argument)
    if (!isPinia(store, 'function')) return []
    const name = store.ids[0] + follower.context.storeSuffix()
    return [[name, argument, { ...store, part: 'store' }]]
  })
}
