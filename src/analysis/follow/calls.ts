// What a call gives, and what a map helper is given.
import type * as t from '../../syntax/ast'
import { BRIDGE_FILE } from '../../project/files'
import { adapterOfPackage, frameworkOf } from '../../project/store/adapters'
import { CALL } from '../../project/store/types'
import { calleeName, keyName, literalText, unwrap } from '../../syntax/babel'
import { constantOf, isMember, propertyOf, returnsOf, propertyValueOf } from '../../syntax/values'
import { importOf, requestOf } from '../../syntax/imports'
import type { Path } from '../../syntax/path'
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

/** What a function of this file always returns. */
export function resultOf(follower: Follower, given: Path): Reference | undefined {
  const fn = constantOf(given)
  return fn.isFunction() ? commonTo(returnsOf(fn).map((each) => follower.of(each))) : undefined
}

/** Another file's function that gives a Pinia store, or an object of them. */
function ofPiniaWrapper(follower: Follower, callee: Path, name: string): Reference | undefined {
  const isLikely = follower.context.pinia.length && /store/i.test(name)
  const [other, fn] = (isLikely && functionCalled(follower, callee, true)) || []
  const result = fn && commonTo(returnsOf(fn).map((each) => ofGiven(other!, constantOf(each))))
  return result && nestedReferencesOf(result).every(({ is }) => is === 'pinia') ? result : undefined
}

/** An argument or a result, which may be an object that holds parts of a store. */
export function ofGiven(follower: Follower, given: Path): Reference | undefined {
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
    return !argument || context.isOurKey(follower, argument) ? STORE : ANY_STORE
  if (isVuex && /^(createStore|Store)$/.test(name))
    return context.shape.file === context.path ? STORE : undefined
  const result = { ...called, steps: [...called.steps, CALL] }
  const mayBeFactory =
    /^default$|store/i.test(name) && context.exportsStore(context.resolve(called.request))
  const made = mayBeFactory && importedStore(follower, result)
  if (made || !/^(use|get)\w*Store$/.test(name)) return made || undefined
  // A typed store has its own `useStore`, around Vuex's.
  return (name === 'useStore' ? importedStore(follower, result) : undefined) ?? result
}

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

/** The package that a value comes from: an import, or a member, a result or an instance of one. */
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
  list?: Path
}

/** A map helper's namespace and its list, if `call` is a call of one. */
export function helperCall(follower: Follower, call: Path): HelperCall | undefined {
  const helper = 'callee' in call.node ? follower.of(call.get('callee')) : undefined
  if (helper?.is !== 'helper') return undefined
  const [first, second] = argumentsOf(follower, call)
  // Pinia's helpers have the same names, and may be auto-imported too.
  if (second && follower.of(first)?.is === 'pinia') return undefined
  const isWrite = typeof helper.kind === 'object' && helper.kind.paths === 'set'
  if (!second || isWrite) return { ...helper, list: first }
  // A decorator takes the namespace as an option.
  const isDecorator = call.parentPath!.is('Decorator') && second.is('ObjectExpression')
  if (!isDecorator) return { kind: helper.kind, namespace: follower.nameOf(first), list: second }
  const option = propertyOf(second, 'namespace')
  return {
    kind: helper.kind,
    namespace: option && follower.nameOf(propertyValueOf(option)),
    list: first,
  }
}

/** Without the store, which vuex-composition-helpers may be given first. */
function argumentsOf(follower: Follower, call: Path): Path[] {
  const args = call.list('arguments')
  const isStore =
    args.length > 1 &&
    follower.of(args[0])?.is !== 'pinia' &&
    (follower.of(args[0])?.is === 'store' ||
      /store$/i.test((args[0].node as t.Identifier).name ?? keyName(args[0].node) ?? ''))
  return isStore && follower.nameOf(args[0]).text === undefined ? args.slice(1) : args
}
