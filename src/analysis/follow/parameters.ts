// Resolves a function's parameter, from the role of the function or from the arguments of its
// calls.
import { memoize } from '../../collections'
import { toSlashes } from '../../project/files'
import { frameworkOf } from '../../project/store/adapters'
import type { Handler } from '../../project/store/types'
import type * as t from '../../syntax/ast'
import { calleeName, keyName, unwrap } from '../../syntax/babel'
import type { ParsedFile } from '../../syntax/file'
import type { Path } from '../../syntax/path'
import { isMember, variableOf } from '../../syntax/values'
import { mentionOf } from '../code-patterns'
import { fileHasCode } from '../code-search'
import type { Namespace } from '../lookup'
import { callersOf } from './callers'
import { helperCall, ofPassedValue } from './calls'
import type { Follower } from './follower'
import { portable } from './members'
import { ofPiniaParameter } from './pinia'
import { ANY_STORE, commonTo, isFollowed, STORE } from './reference'
import type { Reference } from './reference'

export function ofParameter(follower: Follower, fn: Path, parameter: Path): Reference | undefined {
  // TypeScript's `this` parameter has no argument, so it doesn't count.
  const index =
    (parameter.key as number) -
    Number(((fn.node as t.Function).params[0] as t.Identifier).name === 'this')
  const { shape, path, handlersAt } = follower.context
  const handlers = handlersAt(fn.node.start)
  if (handlers.length) return ofHandler(handlers, index, frameworkOf(shape)?.action)
  if (shape.plugins.has(`${path}:${fn.node.start}`)) return index ? undefined : STORE
  return (
    ofPiniaParameter(follower, fn, index) ??
    ofMapped(follower, fn, index) ??
    ofCallback(follower, fn, index) ??
    (!index && takesAppContext(follower, fn) ? { is: 'app context' } : undefined) ??
    ofArgument(follower, fn, parameter, index) ??
    ofRegisteredHandler(fn, index) ??
    guessFromName(follower, fn, parameter, index)
  )
}

const stateAndGetters = (namespace: Namespace | undefined): Reference[] => [
  { is: 'state', namespace, keys: [] },
  { is: 'getters', namespace },
]

/**
 * Resolves a parameter of a getter, a mutation or an action. `takesContext` names the action whose
 * payload is the framework's context, such as `nuxtServerInit`.
 */
function ofHandler(
  handlers: Handler[],
  index: number,
  takesContext?: string,
): Reference | undefined {
  const [{ kind, name }] = handlers
  const modules = handlers.map(({ namespace, path }) => ({ namespace, path }))
  if (handlers.some((handler) => handler.kind !== kind)) return undefined
  if (kind === 'getters') return [...stateAndGetters(modules), ...stateAndGetters(undefined)][index]
  if (index) return index === 1 && name === takesContext ? { is: 'app context' } : undefined
  return kind === 'actions' ? { is: 'store', namespace: modules } : stateAndGetters(modules)[0]
}

/** Returns the object literal that has `fn` as a member, or `fn` itself if there is none. */
function objectAround(fn: Path): Path {
  const parent = fn.parentPath!
  if (fn.is('ObjectMethod')) return parent
  return parent.is('ObjectProperty') ? parent.parentPath! : fn
}

/**
 * Resolves a parameter of a function that is passed to a map helper, or is in the `vuex` option.
 */
function ofMapped(follower: Follower, fn: Path, index: number): Reference | undefined {
  const mapped = follower.mapped.get(fn.node)
  const list = objectAround(fn)
  const call =
    !mapped && list.listKey === 'arguments' ? helperCall(follower, list.parentPath!) : undefined
  // A function under `vuex: { getters }` receives the state, like one in `mapState`.
  const kind = mapped === 'getters' ? 'state' : (mapped ?? call?.kind)
  const namespace = call?.namespace
  if (kind === 'state') return stateAndGetters(namespace)[index]
  return index === 0 && (kind === 'mutations' || kind === 'actions')
    ? { is: 'sender', kind, namespace }
    : undefined
}

/** Resolves a parameter of a callback of the store's `watch`, `subscribe` or `subscribeAction`. */
function ofCallback(follower: Follower, fn: Path, index: number): Reference | undefined {
  const callee = fn.key === 0 && fn.listKey === 'arguments' && fn.parentPath!.get('callee')
  const method = callee && isMember(callee) ? (keyName(callee.node) ?? '') : ''
  if (!callee || !/^(watch|subscribe(Action)?)$/.test(method)) return undefined
  const store = follower.of(callee.get('object'))
  if (store?.is !== 'store') return undefined
  const [state, getters] = stateAndGetters(store.namespace && 'any')
  return (method === 'watch' ? [state, getters] : [undefined, state])[index]
}

/** Whether a framework such as Nuxt 2 calls `fn` with its context, which has the store. */
function takesAppContext({ context }: Follower, fn: Path): boolean {
  const framework = frameworkOf(context.shape)
  if (!framework) return false
  const name =
    fn.listKey === 'arguments'
      ? calleeName(fn.parent as t.CallExpression)
      : keyName(fn.key === 'value' ? fn.parent : fn.node)
  if (framework.hooks.test(name ?? '')) return true
  if (framework.pageHooks?.test(name ?? '')) return !isOutsidePageOptions(fn, context.path)
  const isExport = fn.parentPath!.is('ExportDefaultDeclaration')
  return isExport && framework.files.test(toSlashes(context.path))
}

/** A common name such as `fetch` is a framework's hook only directly in a page's options. */
const isOutsidePageOptions = (fn: Path, file: string): boolean =>
  !file.endsWith('.vue') ||
  fn.listKey === 'arguments' ||
  !!fn.functionParent ||
  !!fn.findParent(({ node }) => keyName(node) === 'methods')

/** Resolves a parameter from the function's calls, if all of them pass the same part of a store. */
function ofArgument(
  follower: Follower,
  fn: Path,
  parameter: Path,
  index: number,
): Reference | undefined {
  const { shape } = follower.context
  const given: (Reference | undefined)[] = []
  for (const caller of callersOf(follower, fn)) {
    const argument = caller.call?.list('arguments')[index]
    // A recursive call that passes the parameter itself adds no information.
    if (argument && caller.follower.variableOf(argument)?.id.node === parameter.node) continue
    const reference = argument && ofPassedValue(caller.follower, unwrap(argument))
    if (!isFollowed(reference)) return undefined
    given.push(caller.follower === follower ? reference : portable(shape, reference))
  }
  const common = commonTo(given)
  return common?.is === 'state' && takesAnyObject(follower, parameter) ? undefined : common
}

/**
 * Whether a function tests its parameter's type, as a deep copy does with `typeof` or `isArray`.
 * Such a function handles any object, so the keys that it reads needn't be in the state.
 */
function takesAnyObject(follower: Follower, parameter: Path): boolean {
  const uses = follower.variableOf(parameter)?.references ?? []
  return uses.some(({ parent }) => {
    if ('callee' in parent) return /^is[A-Z]/.test(calleeName(parent) ?? '')
    return 'operator' in parent && /^(typeof|instanceof|in)$/.test(parent.operator ?? '')
  })
}

/**
 * Resolves a parameter of a getter or an action that is written inside a call of `registerModule`,
 * and that the sandbox didn't see. Its module isn't known.
 */
function ofRegisteredHandler(fn: Path, index: number): Reference | undefined {
  const table = tableNameOf(fn)
  const isRegistered =
    (table === 'getters' || table === 'actions') &&
    fn.findParent(({ node }) => 'callee' in node && calleeName(node) === 'registerModule')
  if (!isRegistered) return undefined
  if (table === 'actions') return index ? undefined : ANY_STORE
  return index ? stateAndGetters('any')[index % 2] : undefined
}

/**
 * As a last resort, guesses from a name such as `store` or `{ commit }`. The module stays unknown.
 */
function guessFromName(
  { file }: Follower,
  fn: Path,
  parameter: Path,
  index: number,
): Reference | undefined {
  if (parameter.is('ObjectPattern')) {
    const keys = parameter.node.properties.map(keyName)
    const isContext = keys.some((key) => /^(commit|dispatch|root(State|Getters))$/.test(key ?? ''))
    return !index && isContext ? ANY_STORE : undefined
  }
  const name = variableOf(parameter)?.name
  if (name === 'store' || (!index && (name === 'context' || name === 'ctx'))) return ANY_STORE
  if (name === 'commit' || name === 'dispatch')
    return { is: 'sender', kind: name === 'commit' ? 'mutations' : 'actions', namespace: 'any' }
  const [state, getters] = stateAndGetters('any')
  if (name === 'getters' || name === 'rootGetters') return getters
  if (name === 'rootState') return state
  const isVuexState = name === 'state' && !index && isGetterOrMutation(fn) && !usesDefineStore(file)
  return isVuexState ? state : undefined
}

const usesDefineStore = memoize((file: ParsedFile) => fileHasCode(file, mentionOf(/defineStore/)))

/** Whether `fn` is a member of an object that is called `getters` or `mutations`. */
const isGetterOrMutation = (fn: Path): boolean =>
  /^(getters|mutations)$/.test(tableNameOf(fn) ?? '')

/** Returns the name of the variable or the property whose object has `fn` as a member. */
function tableNameOf(fn: Path): string | undefined {
  const table = (fn.key === 'value' ? fn.parentPath! : fn).parentPath!
  const { parent } = table.is('ObjectExpression') ? table : fn
  return 'id' in parent && parent.id?.type === 'Identifier' ? parent.id.name : keyName(parent)
}
