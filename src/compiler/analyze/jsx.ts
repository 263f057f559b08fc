import type * as t from '../../syntax/ast'
import type { Source } from '../../diagnostics/source'
import type { VueVersion } from '../context'
import { keyOf, passedRootsOf } from '../model'
import { decodeAttribute, placeText } from '../../syntax/text'
import { binderKindOf } from './attribute-names'
import { readBinders } from './binders'
import type { BinderAttribute } from './binders'
import type { BindingContext } from './bindings'
import { isRouterView, isUnbindable } from './child'
import { isVue3Model, refuseLostModifiers } from './feeding'
import { checkModifiers, checkNativeTag, isField } from './native'
import type { Child, PassSource, JsxSite } from './types'
import type { Path } from '../../syntax/path'
import { scopeOf } from '../../syntax/scope'

export function readJsxSite(
  reader: BindingContext,
  path: Path<t.JSXElement>,
  version: VueVersion,
): JsxSite | undefined {
  const { source } = reader
  const { name, attributes: all } = path.node.openingElement
  const attributes = all.flatMap((node) => readJsxAttribute(source, node) ?? [])
  if (!attributes.length) return undefined

  const tag = source.slice(name)
  const isNative = isUnbindable(tag)
  const isVariable = name.type === 'JSXMemberExpression' || scopeOf(path).find(tag)
  const child: Child = isNative
    ? { form: 'none' }
    : isVariable
      ? { form: 'expression', expression: tag }
      : { form: 'registered', name: tag }

  const binders = readBinders(reader, attributes, isField(tag))
  const written = (pattern: RegExp): t.Node | undefined =>
    all.find((node) => 'name' in node && pattern.test(source.slice(node.name)))
  if (isNative) {
    const type = written(/^type$/)
    const native = { tag, type: type && /["'](\w+)["']$/.exec(source.slice(type))?.[1] }
    checkNativeTag(source, { ...native, hasOwnModel: !!written(/^v-?model/i) }, binders, version)
  }
  checkModifiers(source, binders, !isNative, version)
  if (isRouterView(tag) && (binders.members.length || binders.debug))
    throw source.error('route-slot', attributes[0].span)

  const sourceOf = (name: string): PassSource => (scopeOf(path).find(name) ? 'variable' : 'member')
  const hasThis = path.findParent(
    (parent) => parent.isFunction() && !parent.is('ArrowFunctionExpression'),
  )
  const member = passedRootsOf(binders.bindings).find((root) => sourceOf(keyOf(root)) === 'member')
  if (member && !hasThis) throw source.error('pass-source', member, source.slice(member))
  const members = isNative ? [] : binders.members
  const hasOwnModel = !!written(/^(v-?model|model-?value)/i)
  const props = members.filter(
    (binding) => binding.isProp || (isVue3Model(binding, version) && !hasOwnModel),
  )
  for (const binding of props) refuseLostModifiers(source, binding, version, 'value')
  const rest = members.filter((binding) => !props.includes(binding))
  return { tag, child, binders, sourceOf, path, props, rest }
}

function readJsxAttribute(source: Source, node: t.Node): BinderAttribute | undefined {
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
