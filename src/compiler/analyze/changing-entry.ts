// Reads an entry of the `vuex` option or `defineVuex` that is no plain string literal, such as a
// constant, a template literal or a ternary.
import { FILE_START } from '../../diagnostics/source'
import { unwrap } from '../../syntax/babel'
import type { Path } from '../../syntax/path'
import { isSum, stringOf } from '../../syntax/strings'
import { placeText } from '../../syntax/text'
import type { PlacedText } from '../../syntax/text'
import { constantOf } from '../../syntax/values'
import type { Binding, StoreKind } from '../model'
import { readExpression } from './binders'
import { readBindings } from './bindings'
import type { BindingContext } from './bindings'

export interface MappingEntry {
  kind: StoreKind
  value: Path
  name?: string
  /**
   * Whether the entry is written inside the option, so that the compiled code sees its variables.
   */
  isInPlace: boolean
  /**
   * Whether the entry's variables may change and the binding must follow them, as in `defineVuex`.
   */
  isReactive: boolean
}

/**
 * Whether an entry uses our grammar: a keyword, or for state a path. A map helper would take such a
 * text for a single name, and silently find nothing.
 */
export const needsGrammar = (kind: StoreKind, value: Path): boolean =>
  possibleTextsOf(value).some(
    (text) => /\s(as|is|via)(\s|$)/i.test(text) || (kind === 'state' && /[/.[]/.test(text)),
  )

/** Returns the entry's bindings, or undefined if the entry should go to a map helper unchanged. */
export function readChangingEntry(
  reader: BindingContext,
  entry: MappingEntry,
): Binding[] | undefined {
  const { source } = reader
  const { kind, value, name, isReactive } = entry
  const read = (placed: PlacedText): Binding[] => readBindings(reader, placed, kind, name)
  const usesGrammar = needsGrammar(kind, value)

  const constant = stringOf(value)
  if (constant !== undefined && (usesGrammar || !hasLiteralName(value))) {
    const { start, end } = value.node
    const placed = { text: constant, offsetOf: (at: number) => (at ? end : start) }
    return usesGrammar || namesPiniaStore(reader, kind, constant) ? read(placed) : undefined
  }

  const hasName = name !== undefined || /\/[^/]+$/.test(possibleTextsOf(value).at(-1) ?? '')
  if (!usesGrammar && !(isReactive && hasName)) return undefined
  const obstacle = whyNotCompilable(entry)
  if (!obstacle)
    return readExpression(source, placeText(source.text, 0, source.text.length), value.node, read)
  if (usesGrammar) throw source.error('dynamic-mapping', value.node, obstacle)
  return undefined
}

function whyNotCompilable({ value, isInPlace }: MappingEntry): string | undefined {
  if (!hasLiteralName(value)) return 'it is put together in another way'
  if (!isInPlace) return 'it stands outside the option'
  return value.descendants('ThisExpression').length ? 'it has no `this` there' : undefined
}

function namesPiniaStore({ store }: BindingContext, kind: StoreKind, name: string): boolean {
  const segments = name
    .split('/')
    .map((key) => ({ ...FILE_START, role: 'module' as const, parts: [key] }))
  return store.ownerOf(kind, segments).is !== 'vuex'
}

/** Whether an expression is a string, a template literal or a ternary of those. */
function hasLiteralName(given: Path): boolean {
  const path = unwrap(given)
  return path.is('ConditionalExpression')
    ? hasLiteralName(path.get('consequent')) && hasLiteralName(path.get('alternate'))
    : path.is('TemplateLiteral') || path.is('StringLiteral')
}

/** Returns the fixed pieces of all the strings that an expression may evaluate to. */
function possibleTextsOf(given: Path, depth: number = 0): string[] {
  const path = constantOf(given)
  const text = stringOf(path)
  if (text !== undefined) return [text]
  if (path.is('TemplateLiteral')) return path.node.quasis.map(({ value }) => value.raw)
  return depth > 20 ? [] : operandsOf(path).flatMap((side) => possibleTextsOf(side, depth + 1))
}

function operandsOf(path: Path): Path[] {
  if (path.is('ConditionalExpression')) return [path.get('consequent'), path.get('alternate')]
  if (isSum(path) || path.is('LogicalExpression')) return [path.get('left'), path.get('right')]
  return []
}
