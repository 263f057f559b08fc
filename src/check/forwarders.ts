// A file's own aliases of `commit`, `dispatch` and `getters`.
import type * as t from '@babel/types'
import { keyName, unwrap, unwrapNode } from '../syntax/babel'
import { constantOf, propertyOf, returnsOf, valueOf } from '../syntax/constants'
import type { Follower } from './follower'
import { ofMember } from './members'
import { STORE } from './reference'
import type { Reference } from './reference'
import type { Path } from '../syntax/path'

/** A function that only hands its first parameter on to `commit` or `dispatch` is one of those. */
export function ofForwarder(references: Follower, fn: Path<t.Function>): Reference | undefined {
  const { body, params } = fn.node
  if (body.type === 'BlockStatement' && body.body.length !== 1) return undefined
  const statement = body.type === 'BlockStatement' ? fn.get('body').list('body')[0] : undefined
  const [result] = statement?.is('ExpressionStatement')
    ? [statement.get('expression')]
    : returnsOf(fn)
  const call = result && unwrap(result)
  if ((fn.node as t.ObjectMethod).kind === 'get' && call) return references.of(call)
  if (!call?.is('CallExpression') || !params.length) return undefined

  const nameIn = (node: t.Node | undefined): string | undefined =>
    node &&
    ('argument' in node
      ? nameIn(unwrapNode(node.argument!))
      : (unwrapNode(node) as t.Identifier).name)
  const name = nameIn(params[0])
  const sender =
    name && name === nameIn(call.node.arguments[0]) && references.of(call.get('callee'))
  if (!sender || sender.is !== 'sender') return undefined
  // Its name must come from its callers, and not from Vuex.
  if (references.surroundings.handlersAt(fn.node.start!).length) return undefined
  references.forwarded.add(call.node)
  return sender
}

/** `this.commit`, where the component or class has an alias of that name, or `this` is the store. */
export function ofOwnMember(
  references: Follower,
  path: Path<t.MemberExpression>,
  key: string,
): Reference | undefined {
  const fn = path.findParent(
    (parent) => parent.isFunction() && !parent.is('ArrowFunctionExpression'),
  )
  if (!fn) return undefined
  if (references.surroundings.handlersAt(fn.node.start!).some(({ kind }) => kind !== 'getters')) {
    return ofMember(references, STORE, () => references.keyOf(path))
  }
  if (!/commit|dispatch|getters/i.test(key)) return undefined
  const holder = fn.findParent(
    (parent) =>
      parent.is('ClassBody') ||
      (parent.is('ObjectExpression') && !parent.parentPath!.is('ObjectProperty')),
  )
  const tables = holder?.is('ObjectExpression')
    ? ['methods', 'computed'].flatMap((name) => propertyOf(holder, name) ?? [])
    : []
  const members = holder?.is('ClassBody')
    ? holder.list('body')
    : tables.flatMap((table) =>
        valueOf(table).is('ObjectExpression') ? valueOf(table).list('properties') : [],
      )
  const member = members.find(({ node }) => keyName(node) === key)
  const value = member && constantOf(valueOf(member))
  if (!value?.isFunction()) return undefined
  const isComputed = keyName(member!.parentPath!.parent) === 'computed'
  return isComputed ? returnsOf(value).map((each) => references.of(each))[0] : references.of(value)
}
