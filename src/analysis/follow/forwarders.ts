// Recognises wrappers such as `const send = (type, payload) => store.dispatch(type, payload)`.
import type * as t from '../../syntax/ast'
import { unwrap, unwrapNode } from '../../syntax/babel'
import type { Path } from '../../syntax/path'
import { returnsOf } from '../../syntax/values'
import type { Follower } from './follower'
import type { Reference } from './reference'

/**
 * Resolves a function to `commit` or `dispatch` if all it does is call that with its own first
 * parameter as the name.
 */
export function ofForwarder(follower: Follower, fn: Path<t.Function>): Reference | undefined {
  const { body, params } = fn.node
  if (!params.length || (body.type === 'BlockStatement' && body.body.length !== 1)) return undefined
  // A callback's callers can't be found, so its inner call has to stay listed as an unknown name.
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
  // The same goes for a getter, a mutation or an action, which Vuex calls.
  if (follower.context.handlersAt(fn.node.start).length) return undefined
  follower.forwarded.add(call.node)
  // An exact wrapper passes all of its arguments on, and returns the promise of a `dispatch`.
  const isExact =
    params.map(nameIn).join() === call.node.arguments.map(nameIn).join() &&
    (params.length > 1 || params[0].type === 'RestElement') &&
    (sender.kind === 'mutations' || !statement?.is('ExpressionStatement'))
  return isExact ? sender : { ...sender, isLoose: true }
}

/** Returns the identifier in a parameter or an argument such as `type` or `...args`. */
function nameIn(node: t.Node | undefined): string | undefined {
  if (!node) return undefined
  if ('argument' in node) return nameIn(unwrapNode(node.argument!))
  return (unwrapNode(node) as t.Identifier).name
}
