// A file's own aliases of `commit` and `dispatch`.
import type * as t from '../../syntax/ast'
import { unwrap, unwrapNode } from '../../syntax/babel'
import { returnsOf } from '../../syntax/values'
import type { Path } from '../../syntax/path'
import type { Follower } from './follower'
import type { Reference } from './reference'

/** A function that only hands its first parameter on to `commit` or `dispatch` is one of those. */
export function ofForwarder(follower: Follower, fn: Path<t.Function>): Reference | undefined {
  const { body, params } = fn.node
  if (!params.length || (body.type === 'BlockStatement' && body.body.length !== 1)) return undefined
  // A callback's names come from whoever is given it, and a handler's from Vuex.
  if (fn.listKey === 'arguments' && fn.key === 0) return undefined
  const statement = body.type === 'BlockStatement' ? fn.get('body').list('body')[0] : undefined
  const [result] = statement?.is('ExpressionStatement')
    ? [statement.get('expression')]
    : returnsOf(fn)
  const call = result && unwrap(result)
  if (!call?.is('CallExpression')) return undefined

  const name = nameIn(params[0])
  const sender = name && name === nameIn(call.node.arguments[0]) && follower.of(call.get('callee'))
  if (!sender || sender.is !== 'sender') return undefined
  if (follower.context.handlersAt(fn.node.start).length) return undefined
  follower.forwarded.add(call.node)
  const isExact =
    params.map(nameIn).join() === call.node.arguments.map(nameIn).join() &&
    (params.length > 1 || params[0].type === 'RestElement') &&
    (sender.kind === 'mutations' || !statement?.is('ExpressionStatement'))
  return isExact ? sender : { ...sender, isLoose: true }
}

const nameIn = (node: t.Node | undefined): string | undefined =>
  node &&
  ('argument' in node
    ? nameIn(unwrapNode(node.argument!))
    : (unwrapNode(node) as t.Identifier).name)
