// What a function's parameter is, from what the function is given to.
import type * as t from '@babel/types'
import type { Handler } from '../shape/types'
import { keyName } from '../syntax/babel'
import { variableOf } from '../syntax/constants'
import { helperCall } from './calls'
import type { Follower } from './follower'
import type { Namespace } from './lookup'
import type { Reference } from './reference'
import type { Path } from '../syntax/path'
import { scopeOf } from '../syntax/scope'

export function ofParameter(
  references: Follower,
  fn: Path,
  parameter: Path,
): Reference | undefined {
  // TypeScript's `this` parameter isn't passed.
  const index =
    (parameter.key as number) -
    Number(((fn.node as t.Function).params[0] as t.Identifier).name === 'this')
  const handlers = references.surroundings.handlersAt(fn.node.start!)
  if (handlers.length) return ofHandler(handlers, index)
  return (
    ofMapped(references, fn, index) ??
    ofArgument(references, fn, index) ??
    byItsLooks(parameter, index)
  )
}

const readers = (namespace: Namespace | undefined): Reference[] => [
  { is: 'state', namespace, keys: [] },
  { is: 'getters', namespace },
]

function ofHandler(handlers: Handler[], index: number): Reference | undefined {
  const [{ kind }] = handlers
  const modules = handlers.map(({ namespace, path }) => ({ namespace, path }))
  if (handlers.some((handler) => handler.kind !== kind)) return undefined
  if (kind === 'getters') return [...readers(modules), ...readers(undefined)][index]
  if (index) return undefined
  return kind === 'actions' ? { is: 'store', namespace: modules } : readers(modules)[0]
}

/** A function that is given to a map helper, or stands in `vuex:`. */
function ofMapped(references: Follower, fn: Path, index: number): Reference | undefined {
  const mapped = references.surroundings.mappedFunctions.get(fn.node)
  const parent = fn.parentPath!
  const list = fn.is('ObjectMethod')
    ? parent
    : parent.is('ObjectProperty')
      ? parent.parentPath!
      : fn
  const call =
    !mapped && list.listKey === 'arguments' ? helperCall(references, list.parentPath!) : undefined
  // Under `vuex: { getters }`, a function is one for `mapState`.
  const kind = mapped === 'getters' ? 'state' : (mapped ?? call?.kind)
  const namespace = call?.namespace
  if (kind === 'state') return readers(namespace)[index]
  return index === 0 && (kind === 'mutations' || kind === 'actions')
    ? { is: 'sender', kind, namespace }
    : undefined
}

/** A function of this file alone, which each caller gives the same thing. */
function ofArgument(references: Follower, fn: Path, index: number): Reference | undefined {
  const named = fn.parentPath!.is('VariableDeclarator') ? fn.parentPath : fn
  const id = (named.node as t.FunctionDeclaration).id ? named.get('id') : undefined
  const uses =
    (id && scopeOf(named.parentPath!).find((id.node as t.Identifier).name)?.references) ?? []
  const given = uses.map((use) => {
    const argument = use.key === 'callee' ? use.parentPath!.list('arguments')[index] : undefined
    return argument && references.of(argument)
  })
  const [first] = given
  const isSame = given.every((each) => each && JSON.stringify(each) === JSON.stringify(first))
  return isSame && first?.is !== 'import' && first?.is !== 'state' ? first : undefined
}

/** Elsewhere a store or a context is known by its name, though not its module. */
function byItsLooks(parameter: Path, index: number): Reference | undefined {
  const any: Reference = { is: 'store', namespace: 'any' }
  if (parameter.is('ObjectPattern')) {
    const keys = parameter.node.properties.map(keyName)
    return !index && keys.some((key) => /^(commit|dispatch|root(State|Getters))$/.test(key ?? ''))
      ? any
      : undefined
  }
  const name = variableOf(parameter)?.name
  if (name === 'store' || (!index && (name === 'context' || name === 'ctx'))) return any
  if (name === 'commit' || name === 'dispatch')
    return { is: 'sender', kind: name === 'commit' ? 'mutations' : 'actions', namespace: 'any' }
  return name === 'getters' || name === 'rootGetters'
    ? { is: 'getters', namespace: 'any' }
    : undefined
}
