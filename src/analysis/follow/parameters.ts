// What a function's parameter is, from what the function is given to and who calls it.
import type * as t from '../../syntax/ast'
import { toSlashes } from '../../project/files'
import { frameworkOf } from '../../project/store/adapters'
import type { Handler } from '../../project/store/types'
import { calleeName, keyName, unwrap } from '../../syntax/babel'
import { isMember, variableOf } from '../../syntax/values'
import type { Path } from '../../syntax/path'
import type { Namespace } from '../lookup'
import { callersOf } from './callers'
import { helperCall, ofGiven } from './calls'
import type { Follower } from './follower'
import { portable } from './members'
import { ofPiniaParameter } from './pinia'
import { ANY_STORE, commonTo, isFollowed, STORE } from './reference'
import type { Reference } from './reference'

export function ofParameter(follower: Follower, fn: Path, parameter: Path): Reference | undefined {
  // TypeScript's `this` parameter isn't passed.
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
    inRegisteredModule(fn, index) ??
    byItsName(follower, fn, parameter, index)
  )
}

const readers = (namespace: Namespace | undefined): Reference[] => [
  { is: 'state', namespace, keys: [] },
  { is: 'getters', namespace },
]

function ofHandler(
  handlers: Handler[],
  index: number,
  takesContext?: string,
): Reference | undefined {
  const [{ kind, name }] = handlers
  const modules = handlers.map(({ namespace, path }) => ({ namespace, path }))
  if (handlers.some((handler) => handler.kind !== kind)) return undefined
  if (kind === 'getters') return [...readers(modules), ...readers(undefined)][index]
  if (index) return index === 1 && name === takesContext ? { is: 'app context' } : undefined
  return kind === 'actions' ? { is: 'store', namespace: modules } : readers(modules)[0]
}

/** A function that is given to a map helper, or stands in `vuex:`. */
function ofMapped(follower: Follower, fn: Path, index: number): Reference | undefined {
  const mapped = follower.mapped.get(fn.node)
  const parent = fn.parentPath!
  const list = fn.is('ObjectMethod')
    ? parent
    : parent.is('ObjectProperty')
      ? parent.parentPath!
      : fn
  const call =
    !mapped && list.listKey === 'arguments' ? helperCall(follower, list.parentPath!) : undefined
  // Under `vuex: { getters }`, a function is one for `mapState`.
  const kind = mapped === 'getters' ? 'state' : (mapped ?? call?.kind)
  const namespace = call?.namespace
  if (kind === 'state') return readers(namespace)[index]
  return index === 0 && (kind === 'mutations' || kind === 'actions')
    ? { is: 'sender', kind, namespace }
    : undefined
}

/** A function that is given to the store's `watch`, `subscribe` or `subscribeAction`. */
function ofCallback(follower: Follower, fn: Path, index: number): Reference | undefined {
  const callee = fn.key === 0 && fn.listKey === 'arguments' && fn.parentPath!.get('callee')
  const method = callee && isMember(callee) ? (keyName(callee.node) ?? '') : ''
  if (!callee || !/^(watch|subscribe(Action)?)$/.test(method)) return undefined
  const store = follower.of(callee.get('object'))
  if (store?.is !== 'store') return undefined
  const [state, getters] = readers(store.namespace && 'any')
  return (method === 'watch' ? [state, getters] : [undefined, state])[index]
}

function takesAppContext({ context }: Follower, fn: Path): boolean {
  const framework = frameworkOf(context.shape)
  if (!framework) return false
  const name =
    fn.listKey === 'arguments'
      ? calleeName(fn.parent as t.CallExpression)
      : keyName(fn.key === 'value' ? fn.parent : fn.node)
  if (framework.hooks.test(name ?? '')) return true
  if (framework.pageHooks?.test(name ?? '')) return !isInTable(fn, context.path)
  const isExport = fn.parentPath!.is('ExportDefaultDeclaration')
  return isExport && framework.files.test(toSlashes(context.path))
}

const isInTable = (fn: Path, file: string): boolean =>
  !file.endsWith('.vue') ||
  fn.listKey === 'arguments' ||
  !!fn.functionParent ||
  !!fn.findParent(({ node }) => keyName(node) === 'methods')

/** A function of the project, which each caller gives the same thing. */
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
    // A function that calls itself with its own parameter learns nothing from that call.
    if (argument && caller.follower.variableOf(argument)?.id.node === parameter.node) continue
    const reference = argument && ofGiven(caller.follower, unwrap(argument))
    if (!isFollowed(reference)) return undefined
    given.push(caller.follower === follower ? reference : portable(shape, reference))
  }
  const common = commonTo(given)
  return common?.is === 'state' && takesAnyObject(follower, parameter) ? undefined : common
}

/** A function that asks what kind of value it has, as one for copying does, may read any key. */
function takesAnyObject(follower: Follower, parameter: Path): boolean {
  const uses = follower.variableOf(parameter)?.references ?? []
  return uses.some(({ parent }) => {
    if ('callee' in parent) return /^is[A-Z]/.test(calleeName(parent) ?? '')
    return 'operator' in parent && /^(typeof|instanceof|in)$/.test(parent.operator ?? '')
  })
}

/** A function of a module that is written in a call of `registerModule`, and so wasn't run. */
function inRegisteredModule(fn: Path, index: number): Reference | undefined {
  const table = tableNameOf(fn)
  const isRegistered =
    (table === 'getters' || table === 'actions') &&
    fn.findParent(({ node }) => 'callee' in node && calleeName(node) === 'registerModule')
  if (!isRegistered) return undefined
  if (table === 'actions') return index ? undefined : ANY_STORE
  return index ? readers('any')[index % 2] : undefined
}

/** Elsewhere a store or a context is known by its name, though not its module. */
function byItsName(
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
  const [state, getters] = readers('any')
  if (name === 'getters' || name === 'rootGetters') return getters
  if (name === 'rootState') return state
  return name === 'state' && !index && isInModule(fn) && !file.source.text.includes('defineStore')
    ? state
    : undefined
}

/** Whether it stands among the getters or the mutations of a module that the store didn't show. */
const isInModule = (fn: Path): boolean => /^(getters|mutations)$/.test(tableNameOf(fn) ?? '')

/** The name of the variable or the property whose object has `fn` as a member. */
export function tableNameOf(fn: Path): string | undefined {
  const table = (fn.key === 'value' ? fn.parentPath! : fn).parentPath!
  const { parent } = table.is('ObjectExpression') ? table : fn
  return 'id' in parent && parent.id?.type === 'Identifier' ? parent.id.name : keyName(parent)
}
