import type * as t from '../../syntax/ast'
import type { Source } from '../../diagnostics/source'
import { keyOf, passedRootsOf } from '../model'
import { decodeAttribute, placeText } from '../../syntax/text'
import { binderKindOf } from './attribute-names'
import { readBinders } from './binders'
import type { BinderAttribute } from './binders'
import type { Reader } from './bindings'
import { isRouterView, isUnbindable } from './child'
import type { Child, PassSource, JsxSite } from './types'
import type { Path } from '../../syntax/path'
import { scopeOf } from '../../syntax/scope'

export function readJsxSite(reader: Reader, path: Path<t.JSXElement>): JsxSite | undefined {
  const { source } = reader
  const { name, attributes: all } = path.node.openingElement
  const attributes = all.flatMap((node) => readAttribute(source, node) ?? [])
  if (!attributes.length) return undefined

  const tag = source.slice(name)
  if (isUnbindable(tag)) throw source.error('not-a-component', attributes[0].span, tag)
  if (isRouterView(tag)) throw source.error('route-slot', attributes[0].span)
  const isVariable = name.type === 'JSXMemberExpression' || scopeOf(path).find(tag)
  const child: Child = isVariable
    ? { form: 'expression', expression: tag }
    : { form: 'registered', name: tag }

  const binders = readBinders(reader, attributes)
  const sourceOf = (name: string): PassSource => (scopeOf(path).find(name) ? 'variable' : 'member')
  const hasThis = path.findParent(
    (parent) => parent.isFunction() && !parent.is('ArrowFunctionExpression'),
  )
  const member = passedRootsOf(binders.bindings).find((root) => sourceOf(keyOf(root)) === 'member')
  if (member && !hasThis) throw source.error('pass-source', member, source.slice(member))
  return { tag, child, binders, sourceOf, path }
}

function readAttribute(source: Source, node: t.Node): BinderAttribute | undefined {
  if (node.type !== 'JSXAttribute') return undefined
  const name = source.slice(node.name)
  const kind = binderKindOf(source, name, node.name)
  if (!kind) return undefined

  const attribute = { kind, name, span: node }
  const { value } = node
  if (!value) return attribute
  if (value.type === 'StringLiteral') {
    return {
      ...attribute,
      value: decodeAttribute(source, { start: value.start + 1, end: value.end - 1 }),
    }
  }
  const expression = value.type === 'JSXExpressionContainer' ? value.expression : value
  return { ...attribute, value: placeText(source.text, 0, source.text.length), expression }
}
