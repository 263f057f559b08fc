// Finds the JavaScript expressions in a component's template and styles.
import type { DirectiveNode, ElementNode, SimpleExpressionNode } from '@vue/compiler-dom'
import type { Source, Span } from '../diagnostics/source'
import { isAttribute, isInterpolation, spanOf, walkTemplate } from './template'
import type { Prop, TemplateScope } from './template'

export interface TemplateExpression {
  span: Span
  /**
   * How the expression is used:
   * - `shown`: its value is only displayed or tested, as in `{{ a }}` and `v-if="a"`.
   * - `handed on`: its value may reach other code, as in `:user="a"`.
   * - `model`: it is also assigned to, by `v-model` or `.sync`.
   * - `parameters`: it declares the variables of a `v-for` or a slot.
   */
  role: 'shown' | 'handed on' | 'model' | 'parameters'
  scope?: TemplateScope
  /** The element and the directive that contain the expression. An interpolation has neither. */
  element?: ElementNode
  directive?: DirectiveNode
}

export function* expressionsInTemplate(
  source: Source,
  root: ElementNode,
): Generator<TemplateExpression> {
  for (const { element, scope, innerScope } of walkTemplate(source, root)) {
    for (const prop of element.props) {
      const directive = isAttribute(prop) ? undefined : prop
      for (const each of expressionsInProp(prop)) yield { ...each, scope, element, directive }
    }
    for (const { content } of element.children.filter(isInterpolation))
      yield { span: spanOf(content.loc), role: 'shown', scope: innerScope }
  }
}

function* expressionsInProp(prop: Prop): Generator<TemplateExpression> {
  if (isAttribute(prop)) {
    if (prop.name === 'slot-scope' && prop.value)
      yield { span: withoutQuotes(spanOf(prop.value.loc)), role: 'parameters' }
    return
  }
  const { name, exp, forParseResult: loop } = prop
  const argument = prop.arg as SimpleExpressionNode | undefined
  if (argument && !argument.isStatic)
    yield { span: withoutQuotes(spanOf(argument.loc)), role: 'shown' }
  const parameters = name === 'slot' ? exp : loop?.value
  if (parameters) yield { span: spanOf(parameters.loc), role: 'parameters' }
  const value = name !== 'slot' && (loop?.source ?? exp)
  if (value) yield { span: spanOf(value.loc), role: roleOfValue(prop) }
}

function roleOfValue({ name, modifiers }: DirectiveNode): TemplateExpression['role'] {
  if (/^(if|else-if|show|text)$/.test(name)) return 'shown'
  const isModel = name === 'model' || modifiers.some(({ content }) => content === 'sync')
  return isModel ? 'model' : 'handed on'
}

/** Drops the first and the last character, which are quotes or the brackets of `:[name]`. */
const withoutQuotes = ({ start, end }: Span): Span => ({ start: start + 1, end: end - 1 })

/**
 * Matches `v-bind('a.b')` with the expression in group 2, or `v-bind(a)` with it in group 3. CSS
 * comments match too, so that a `v-bind()` inside one is skipped.
 */
const STYLE_V_BIND = /\/\*[^]*?\*\/|v-bind\s*\(\s*(?:(['"])(.*?)\1|((?:[^()]|\([^()]*\))+))\s*\)/dg

export function* expressionsInStyles(styles: ElementNode[]): Generator<TemplateExpression> {
  for (const { loc } of styles) {
    for (const { indices } of loc.source.matchAll(STYLE_V_BIND)) {
      const [start, end] = (indices![2] ?? indices![3] ?? []).map((at) => loc.start.offset + at)
      if (end) yield { span: { start, end }, role: 'shown' }
    }
  }
}
