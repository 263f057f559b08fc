// Where a component has code outside its scripts.
import type { DirectiveNode, ElementNode, SimpleExpressionNode } from '@vue/compiler-dom'
import type { Source, Span } from '../diagnostics/source'
import { isAttribute, isInterpolation, spanOf, walkTemplate } from './template'
import type { Prop, TemplateScope } from './template'

export interface TemplateExpression {
  span: Span
  /** A value that is only tested or shown, one that goes to other code or is a model, or a loop's or a slot's variables. */
  role: 'shown' | 'handed on' | 'model' | 'parameters'
  scope?: TemplateScope
  /** The element and the directive that it stands in, unless it is an interpolation. */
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
      for (const each of inProp(prop)) yield { ...each, scope, element, directive }
    }
    for (const { content } of element.children.filter(isInterpolation))
      yield { span: spanOf(content.loc), role: 'shown', scope: innerScope }
  }
}

function* inProp(prop: Prop): Generator<TemplateExpression> {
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
  const isTest = /^(if|else-if|show|text)$/.test(name)
  const isModel = name === 'model' || prop.modifiers.some(({ content }) => content === 'sync')
  if (value)
    yield { span: spanOf(value.loc), role: isTest ? 'shown' : isModel ? 'model' : 'handed on' }
}

/** Without its quotes or brackets. */
const withoutQuotes = ({ start, end }: Span): Span => ({ start: start + 1, end: end - 1 })

/** A comment, or a `v-bind()` with quotes or without. */
const IN_STYLE = /\/\*[^]*?\*\/|v-bind\s*\(\s*(?:(['"])(.*?)\1|((?:[^()]|\([^()]*\))+))\s*\)/dg

export function* expressionsInStyles(styles: ElementNode[]): Generator<TemplateExpression> {
  for (const { loc } of styles) {
    for (const { indices } of loc.source.matchAll(IN_STYLE)) {
      const [start, end] = (indices![2] ?? indices![3] ?? []).map((at) => loc.start.offset + at)
      if (end) yield { span: { start, end }, role: 'shown' }
    }
  }
}
