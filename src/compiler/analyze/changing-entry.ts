// An entry of `vuex:` or `defineVuex` that is no plain string, and may still be in our grammar.
import { unwrap } from '../../syntax/babel'
import { isSum, stringOf } from '../../syntax/strings'
import { constantOf } from '../../syntax/values'
import { placeText } from '../../syntax/text'
import type { PlacedText } from '../../syntax/text'
import type { Binding, StoreKind } from '../model'
import { readExpression } from './binders'
import { readBindings } from './bindings'
import type { BindingContext } from './bindings'
import type { Path } from '../../syntax/path'
import { FILE_START } from '../../diagnostics/source'

export interface MappingEntry {
  kind: StoreKind
  value: Path
  name?: string
  /** Whether compiled code will stand where the entry does, and so see its variables. */
  isInPlace: boolean
  /** Whether those variables may change, as in `defineVuex`. */
  isReactive: boolean
}

/** A map helper would take such a text for one name, and silently find nothing. */
export const needsGrammar = (kind: StoreKind, value: Path): boolean =>
  possibleTextsOf(value).some(
    (text) => /\s(as|is|via)(\s|$)/i.test(text) || (kind === 'state' && /[/.[]/.test(text)),
  )

/** Its bindings, or `undefined` if it is for a map helper as it is. */
export function readChangingEntry(
  reader: BindingContext,
  entry: MappingEntry,
): Binding[] | undefined {
  const { source } = reader
  const { kind, value, name, isInPlace, isReactive } = entry
  const read = (placed: PlacedText): Binding[] => readBindings(reader, placed, kind, name)
  const isOurs = needsGrammar(kind, value)

  const constant = stringOf(value)
  if (constant !== undefined && (isOurs || !hasLiteralName(value))) {
    const { start, end } = value.node
    const placed = { text: constant, offsetOf: (at: number) => (at ? end : start) }
    return isOurs || namesPiniaStore(reader, kind, constant) ? read(placed) : undefined
  }

  const hasName = name !== undefined || /\/[^/]+$/.test(possibleTextsOf(value).at(-1) ?? '')
  if (!isOurs && !(isReactive && hasName)) return undefined
  const obstacle = !hasLiteralName(value)
    ? 'it is put together in another way'
    : !isInPlace
      ? 'it stands outside the option'
      : value.descendants('ThisExpression').length > 0 && 'it has no `this` there'
  if (!obstacle)
    return readExpression(source, placeText(source.text, 0, source.text.length), value.node, read)
  if (isOurs) throw source.error('dynamic-mapping', value.node, obstacle)
  return undefined
}

function namesPiniaStore({ store }: BindingContext, kind: StoreKind, name: string): boolean {
  const segments = name
    .split('/')
    .map((key) => ({ ...FILE_START, role: 'module' as const, parts: [key] }))
  return store.ownerOf(kind, segments).is !== 'vuex'
}

function hasLiteralName(given: Path): boolean {
  const path = unwrap(given)
  return path.is('ConditionalExpression')
    ? hasLiteralName(path.get('consequent')) && hasLiteralName(path.get('alternate'))
    : path.is('TemplateLiteral') || path.is('StringLiteral')
}

/** The fixed pieces of the strings that an expression may be. */
function possibleTextsOf(given: Path, depth: number = 0): string[] {
  const path = constantOf(given)
  const text = stringOf(path)
  if (text !== undefined) return [text]
  if (path.is('TemplateLiteral')) return path.node.quasis.map(({ value }) => value.raw)
  const sides = path.is('ConditionalExpression')
    ? [path.get('consequent'), path.get('alternate')]
    : isSum(path) || path.is('LogicalExpression')
      ? [path.get('left'), path.get('right')]
      : []
  return depth > 20 ? [] : sides.flatMap((side) => possibleTextsOf(side, depth + 1))
}
