import type { Source } from '../../diagnostics/source'
import type * as t from '../../syntax/ast'
import { calleeName, keyName } from '../../syntax/babel'
import type { Path } from '../../syntax/path'
import { constantOf } from '../../syntax/values'
import { findBinderIn, knownBinder } from './attribute-names'

const CREATES_VNODE = /^(h|createVNode|\$?createElement)$/

/**
 * Throws for a binder in a place that isn't compiled: a `template:` string, the props in a call of
 * `h`, or a spread in JSX.
 */
export function refuseStrayBinder(source: Source, property: Path<t.ObjectProperty>): void {
  const key = keyName(property.node)
  if (key === 'template') {
    const { node } = constantOf(property.get('value'))
    const found = findBinderIn(source.slice(node).replace(/\\[nt]/g, '  '))
    if (!found || !/Literal$|^(Binary|TaggedTemplate|Call)Expression$/.test(node.type)) return
    const span = { start: node.start + found.start, end: node.start + found.end }
    throw source.error('unsupported-form', span, 'a template: string')
  }

  if (!key || !knownBinder(key)) return
  const call = property.findParent((parent) => parent.is('CallExpression') || parent.isFunction())
  const isRendered = call?.is('CallExpression') && CREATES_VNODE.test(calleeName(call.node) ?? '')
  if (isRendered || property.parentPath!.parentPath?.is('JSXSpreadAttribute')) {
    throw source.error('unsupported-form', property.node.key, "a render function's object")
  }
}
