import type { Source } from '../../diagnostics/source'
import type * as t from '../../syntax/ast'
import type { Path } from '../../syntax/path'
import { scopeOf } from '../../syntax/scope'
import { decodeAttribute, placeText } from '../../syntax/text'
import type { VueVersion } from '../context'
import { keyOf, passedRootsOf } from '../model'
import type { Binding } from '../model'
import { binderKindOf } from './attribute-names'
import { readBinders } from './binders'
import type { BinderAttribute } from './binders'
import type { BindingContext } from './bindings'
import { isRouterView, isUnbindable } from './child'
import { isVue3Model, refuseLostModifiers } from './feeding'
import { checkModifiers, checkNativeTag, isField } from './native'
import type { Child, PassSource, JsxSite } from './types'

/** Reads the binders of a JSX element. Returns undefined if it has none. */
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
  const child: Child = isNative ? { form: 'none' } : componentOf(path, tag)

  const binders = readBinders(reader, attributes, isField(tag))
  const attributeNamed = (pattern: RegExp): t.Node | undefined =>
    all.find((node) => 'name' in node && pattern.test(source.slice(node.name)))
  if (isNative) {
    const type = attributeNamed(/^type$/)
    const native = { tag, type: type && /["'](\w+)["']$/.exec(source.slice(type))?.[1] }
    checkNativeTag(
      source,
      { ...native, hasOwnModel: !!attributeNamed(/^v-?model/i) },
      binders,
      version,
    )
  }
  checkModifiers(source, binders, !isNative, version)
  if (isRouterView(tag) && (binders.members.length || binders.debug))
    throw source.error('route-slot', attributes[0].span)

  const sourceOf = (name: string): PassSource => (scopeOf(path).find(name) ? 'variable' : 'member')
  assertThisForPassed(source, path, binders.bindings)
  const members = isNative ? [] : binders.members
  const hasOwnModel = !!attributeNamed(/^(v-?model|model-?value)/i)
  const props = members.filter(
    (binding) => binding.isProp || (isVue3Model(binding, version) && !hasOwnModel),
  )
  for (const binding of props) refuseLostModifiers(source, binding, version, 'value')
  const rest = members.filter((binding) => !props.includes(binding))
  return { tag, child, binders, sourceOf, path, props, rest }
}

function componentOf(path: Path<t.JSXElement>, tag: string): Child {
  const { name } = path.node.openingElement
  const isVariable = name.type === 'JSXMemberExpression' || scopeOf(path).find(tag)
  return isVariable ? { form: 'expression', expression: tag } : { form: 'registered', name: tag }
}

/**
 * An `asr-pass` name that is no variable must be a member, which needs a function with a `this`.
 */
function assertThisForPassed(source: Source, path: Path, bindings: Binding[]): void {
  const hasThis = path.findParent(
    (parent) => parent.isFunction() && !parent.is('ArrowFunctionExpression'),
  )
  const member = passedRootsOf(bindings).find((root) => !scopeOf(path).find(keyOf(root)))
  if (member && !hasThis) throw source.error('pass-source', member, source.slice(member))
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
