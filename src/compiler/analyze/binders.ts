// Reads the binders of one tag, in a template or in JSX, into bindings.
import { LIMITS } from '../../diagnostics/catalogue'
import type { Source, Span } from '../../diagnostics/source'
import type * as t from '../../syntax/ast'
import { unwrapNode } from '../../syntax/babel'
import { placeText, spanIn } from '../../syntax/text'
import type { PlacedText } from '../../syntax/text'
import { isMethod, modifiersOf } from '../model'
import type { Binding, Hole } from '../model'
import type { BinderKind } from './attribute-names'
import { assertDistinct, readBindings } from './bindings'
import type { BindingContext } from './bindings'
import { readConfigs } from './config'
import type { Binders } from './types'

/** A binder attribute whose value hasn't been parsed yet. */
export interface BinderAttribute {
  kind: BinderKind
  name: string
  span: Span
  /** The attribute's value. If `expression` is set, this is the text that its offsets refer to. */
  value?: PlacedText
  /** The AST of a dynamic value, as in `:asr-bind-state="…"` or JSX's `{…}`. */
  expression?: t.Node
}

export function readBinders(
  reader: BindingContext,
  attributes: BinderAttribute[],
  isField: boolean,
): Binders {
  const read = attributes.map((attribute) => ({
    span: attribute.span,
    bindings: bindingsOfAttribute({ ...reader, tag: { isField } }, attribute),
  }))
  const bindings = read.flatMap((attribute) => attribute.bindings)
  const members = bindings.filter(({ event }) => !event)
  if (!isField) assertDistinct(reader.source, members)
  const debug = attributes.findLast(({ kind }) => kind === 'debug')

  const text = attributes.map((attribute) => {
    const value = valueText(attribute).trim().replace(/\s+/g, ' ')
    return value ? `${attribute.name}="${value}"` : attribute.name
  })
  const isDebugged = !!debug && valueText(debug).trim() !== 'false'
  const events = bindings.filter(({ event }) => event)
  return { bindings, members, events, debug: isDebugged, text: text.join(' '), attributes: read }
}

function bindingsOfAttribute(reader: BindingContext, attribute: BinderAttribute): Binding[] {
  const { kind, value, expression, span } = attribute
  if (kind === 'debug') {
    if (/^(|true|false|asr-debug)$/.test(valueText(attribute).trim())) return []
    throw reader.source.error('dynamic-debug', span)
  }
  if (!value) throw reader.source.error('empty-binder', span)
  const read = (placed: PlacedText): Binding[] =>
    kind === 'config' ? readConfigs(reader, placed) : readBindings(reader, placed, kind)
  return expression ? readExpression(reader.source, value, expression, read) : read(value)
}

const valueText = ({ value, expression }: BinderAttribute): string =>
  value?.text.slice(expression?.start ?? 0, expression?.end ?? undefined) ?? ''

/**
 * Reads the bindings of a string, a template literal or a ternary of those. The offsets of `given`
 * are indexes into `code`.
 */
export function readExpression(
  source: Source,
  code: PlacedText,
  given: t.Node,
  read: (placed: PlacedText) => Binding[],
  depth: number = 0,
): Binding[] {
  const node = unwrapNode(given)
  const span = spanIn(code, node.start, node.end)

  if (node.type === 'StringLiteral') {
    const inner = placeText(node.value, node.start + 1, node.end - 1)
    return read({ text: inner.text, offsetOf: (index) => code.offsetOf(inner.offsetOf(index)) })
  }
  if (node.type === 'TemplateLiteral') return read(joinLiteral(code, node))
  if (node.type !== 'ConditionalExpression') throw source.error('dynamic-binder', span)
  if (depth >= LIMITS.ternaryDepth) {
    throw source.error('over-limit', span, 'nested ternaries', LIMITS.ternaryDepth)
  }

  const [whenTrue, whenFalse] = [node.consequent, node.alternate].map((branch) => {
    const bindings = readExpression(source, code, branch, read, depth + 1)
    assertDistinct(source, bindings)
    return new Map(bindings.map((binding) => [binding.name, binding]))
  })
  for (const binding of [...whenFalse.values(), ...whenTrue.values()]) {
    const [one, other] = [whenTrue.get(binding.name), whenFalse.get(binding.name)]
    if (!one || !other || signatureOf(one) !== signatureOf(other)) {
      throw source.error('branch-mismatch', binding.span, binding.name)
    }
  }
  const test = holeOf(code, node.test)
  return Array.from(whenTrue.values(), (binding) => ({
    ...binding,
    source: { test, whenTrue: binding.source, whenFalse: whenFalse.get(binding.name)!.source },
  }))
}

/** Encodes the properties in which the two branches of a ternary must agree, for comparison. */
const signatureOf = (binding: Binding): string =>
  [isMethod(binding), !!binding.isProp, ...modifiersOf(binding)].join()

function holeOf({ text }: PlacedText, node: t.Node): Hole {
  const expression = text.slice(node.start, node.end)
  return { expression: node.type === 'SequenceExpression' ? `(${expression})` : expression }
}

/** Joins a template literal into one text, with a placeholder character for each expression. */
function joinLiteral(code: PlacedText, { quasis, expressions }: t.TemplateLiteral): PlacedText {
  let text = ''
  const offsets: number[] = []
  const holes = new Map<number, Hole>()
  quasis.forEach(({ value, start, end }, index) => {
    const cooked = value.cooked ?? value.raw
    // The cooked text has one character for a CRLF, and the source has two.
    for (let at = 0, raw = start; at <= cooked.length; at++, raw++) {
      offsets.push(Math.min(raw, end))
      if (code.text.startsWith('\r\n', raw)) raw++
    }
    text += cooked
    if (index === expressions.length) return
    holes.set(text.length, holeOf(code, expressions[index]))
    text += '?'
  })
  return { text, holes, offsetOf: (at) => code.offsetOf(offsets[Math.min(at, text.length)]) }
}
