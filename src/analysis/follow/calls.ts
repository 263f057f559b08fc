// Resolves the result of a call, and reads the arguments of a map helper.
import { BRIDGE_FILE } from '../../project/files'
import { adapterOfPackage, frameworkOf } from '../../project/store/adapters'
import { CALL } from '../../project/store/types'
import type * as t from '../../syntax/ast'
import { calleeName, keyName, literalText, unwrap } from '../../syntax/babel'
import { importOf, requestOf } from '../../syntax/imports'
import type { Path } from '../../syntax/path'
import { constantOf, isMember, propertyOf, returnsOf, propertyValueOf } from '../../syntax/values'
import type { Namespace } from '../lookup'
import { functionCalled } from './callers'
import type { Follower } from './follower'
import { fromImport, importedStore, portable } from './members'
import { ofPiniaCall } from './pinia'
import { ANY_STORE, commonTo, isFollowed, nestedReferencesOf, STORE } from './reference'
import type { HelperKind, Reference } from './reference'

export function ofCall(follower: Follower, call: Path): Reference | undefined {
  const callee = unwrap(call.get('callee'))
  const name = calleeName(call.node as t.CallExpression) ?? ''
  const request = requiredBy(call)
  if (request) return fromImport(follower, request, [])
  if (name === 'bind' && isMember(callee)) return follower.of(callee.get('object'))

  const [argument] = call.list('arguments')
  if (name === 'computed' && argument) {
    const value = resultOf(follower, argument)
    return value && { is: 'ref', value }
  }
  if (name === 'markRaw' && argument) return follower.of(argument)
  if (name === frameworkOf(follower.context.shape)?.composable) return { is: 'app context' }
  if (name === 'inject' && argument && literalText(argument.node) === 'store') return STORE

  const ofPinia = ofPiniaCall(follower, call)
  if (ofPinia) return ofPinia
  const called = follower.of(callee)
  if (called?.is === 'import')
    return ofPiniaWrapper(follower, callee, name) ?? ofImportedCall(follower, call, called)
  return callee.is('Identifier') ? resultOf(follower, callee) : undefined
}

const requiredBy = (call: Path): string | undefined =>
  call.get('callee').is('Import') ? undefined : requestOf(call)

/** Resolves the result of a function in this file, if all of its `return`s agree. */
export function resultOf(follower: Follower, given: Path): Reference | undefined {
  const fn = constantOf(given)
  return fn.isFunction() ? commonTo(returnsOf(fn).map((each) => follower.of(each))) : undefined
}

/**
 * Resolves a call of another file's function that returns a Pinia store, or an object of stores.
 */
function ofPiniaWrapper(follower: Follower, callee: Path, name: string): Reference | undefined {
  if (!follower.context.pinia.length || !/store/i.test(name)) return undefined
  const [other, fn] = functionCalled(follower, callee, true) ?? []
  const result =
    fn && commonTo(returnsOf(fn).map((each) => ofPassedValue(other!, constantOf(each))))
  return result && nestedReferencesOf(result).every(({ is }) => is === 'pinia') ? result : undefined
}

/**
 * Resolves an argument or a returned value. That may be an object literal such as `{ commit, state
 * }`.
 */
export function ofPassedValue(follower: Follower, given: Path): Reference | undefined {
  if (!given.is('ObjectExpression')) return follower.of(given)
  const members = given.list('properties').flatMap((property) => {
    const value = property.is('ObjectProperty') ? follower.of(propertyValueOf(property)) : undefined
    const key = keyName(property.node)
    return key && isFollowed(value)
      ? [[key, portable(follower.context.shape, value)!] as const]
      : []
  })
  return members.length ? { is: 'record', members: Object.fromEntries(members) } : undefined
}

function ofImportedCall(
  follower: Follower,
  call: Path,
  called: Reference & { is: 'import' },
): Reference | undefined {
  const { context } = follower
  const name = called.steps.at(-1) ?? ''
  if (BRIDGE_FILE.test(called.request)) return ofBridgeCall(follower, call, name)
  const adapter = adapterOfPackage(called.request)
  const isHelpers =
    (called.request.startsWith('vuex') || !!adapter) &&
    /^(createNamespacedHelpers|namespace)$/.test(name)
  const [argument] = isHelpers ? argumentsOf(follower, call) : call.list('arguments')
  if (isHelpers && argument) return { is: 'helpers', namespace: follower.nameOf(argument) }

  const isVuex = /^vuex(-composition-helpers.*)?$/.test(called.request) || !!adapter?.framework
  if (isVuex && name === 'useStore')
    return !argument || context.isAppStoreKey(follower, argument) ? STORE : ANY_STORE
  if (isVuex && /^(createStore|Store)$/.test(name))
    return context.shape.file === context.path ? STORE : undefined
  return ofStoreFactoryCall(follower, called)
}

/** Resolves a call of an imported function that may return the store, such as `getStore()`. */
function ofStoreFactoryCall(
  follower: Follower,
  called: Reference & { is: 'import' },
): Reference | undefined {
  const { context } = follower
  const name = called.steps.at(-1) ?? ''
  const result = { ...called, steps: [...called.steps, CALL] }
  const mayBeFactory =
    /^default$|store/i.test(name) && context.exportsStore(context.resolve(called.request))
  const made = mayBeFactory && importedStore(follower, result)
  if (made) return made
  if (!/^(use|get)\w*Store$/.test(name)) return undefined
  // A TypeScript project often wraps Vuex's `useStore` in a typed one of its own.
  return (name === 'useStore' ? importedStore(follower, result) : undefined) ?? result
}

/** Resolves `vuexStore()` and `vuexContext(store)` of the bridge file that `migrate` writes. */
function ofBridgeCall(follower: Follower, call: Path, name: string): Reference | undefined {
  if (name === 'vuexStore') return STORE
  const [argument] = name === 'vuexContext' ? call.list('arguments') : []
  if (!argument) return undefined
  const store = follower.of(argument)
  const places = follower.context.shape.modules
    .filter(({ movedTo }) => store?.is === 'pinia' && store.ids.includes(movedTo?.id ?? ''))
    .map(({ namespace, path }) => ({ namespace, path }))
  return places.length ? { is: 'store', namespace: places } : ANY_STORE
}

/**
 * Returns the package that a value comes from, or undefined if it is the project's own. The value
 * may be an import, or a member, a call result or an instance of an import.
 */
export function sourcePackageOf(
  follower: Follower,
  given: Path,
  depth: number = 0,
): string | undefined {
  const path = unwrap(given)
  const further = (next: Path): string | undefined =>
    depth < 20 ? sourcePackageOf(follower, next, depth + 1) : undefined
  if (isMember(path)) return further(path.get('object'))
  if (path.is('AwaitExpression')) return further(path.get('argument'))

  const isCall = 'callee' in path.node
  const declaration = follower.variableOf(path)?.declaration
  const request = isCall ? requiredBy(path) : importOf(declaration)?.request
  if (request) {
    // A relative path, or an alias such as `@/`, `~`, `#` or `$lib`, points into the project.
    const isOwn = /^([.#$~/]|@\/)/.test(request) || follower.context.resolve(request)
    return isOwn ? undefined : request
  }
  if (isCall) return further(path.get('callee'))
  const hasValue = declaration?.is('VariableDeclarator') && declaration.node.init
  return hasValue ? further(declaration.get('init')) : undefined
}

export interface HelperCall {
  kind: HelperKind
  namespace?: Namespace
  /** The argument that holds the names. */
  list?: Path
}

/**
 * Returns the kind, the namespace and the list of names if `call` is a call of a Vuex map helper.
 */
export function helperCall(follower: Follower, call: Path): HelperCall | undefined {
  const helper = 'callee' in call.node ? follower.of(call.get('callee')) : undefined
  if (helper?.is !== 'helper') return undefined
  const [first, second] = argumentsOf(follower, call)
  // Pinia's helpers have the same names, and may be auto-imported too.
  if (second && follower.of(first)?.is === 'pinia') return undefined
  // The second argument of vuex-pathify's `store.set(path, value)` is a value and no list.
  const isWrite = typeof helper.kind === 'object' && helper.kind.paths === 'set'
  if (!second || isWrite) return { ...helper, list: first }
  // A decorator takes the namespace as an option: `@Action('buy', { namespace: 'cart' })`.
  const isDecorator = call.parentPath!.is('Decorator') && second.is('ObjectExpression')
  if (!isDecorator) return { kind: helper.kind, namespace: follower.nameOf(first), list: second }
  const option = propertyOf(second, 'namespace')
  return {
    kind: helper.kind,
    namespace: option && follower.nameOf(propertyValueOf(option)),
    list: first,
  }
}

/** Returns a helper's arguments, without the store that vuex-composition-helpers may take first. */
function argumentsOf(follower: Follower, call: Path): Path[] {
  const args = call.list('arguments')
  const isStore =
    args.length > 1 &&
    follower.of(args[0])?.is !== 'pinia' &&
    (follower.of(args[0])?.is === 'store' ||
      /store$/i.test((args[0].node as t.Identifier).name ?? keyName(args[0].node) ?? ''))
  return isStore && follower.nameOf(args[0]).text === undefined ? args.slice(1) : args
}
