import type * as t from '../../syntax/ast'
import { nearest } from '../../diagnostics/nearest'
import { key, member } from '../literals'
import { allTargetsOf, STORE_KINDS } from '../model'
import type { StoreKind } from '../model'
import { keyName, literalText, unwrap } from '../../syntax/babel'
import { placeText } from '../../syntax/text'
import { assertDistinct, readBindings } from './bindings'
import type { BindingContext } from './bindings'
import { stringOf } from '../../syntax/strings'
import { constantOf, isMember, propertyValueOf } from '../../syntax/values'
import { needsGrammar, readChangingEntry } from './changing-entry'
import type { MappedExpression, Mapping } from './types'
import type { Path } from '../../syntax/path'

export const isStoreKind = (name: string | undefined): name is StoreKind =>
  STORE_KINDS.includes(name as StoreKind)

/** A literal that no map helper takes. */
export const isUnmappable = ({ type }: t.Node): boolean =>
  /^(Numeric|Boolean|Null|RegExp|BigInt)Literal$|^(Object|Array)Expression$/.test(type)

/** Reads the object that `vuex:` and `defineVuex` take. */
export function readMapping(
  reader: BindingContext,
  given: Path,
  option: string,
  isReactive: boolean = false,
): Mapping {
  const { source } = reader
  const mapping: Mapping = { bindings: [], expressions: [] }
  const written = unwrap(given)
  const object = constantOf(written)
  // What stands outside the option stays where it is, and is referred to.
  const reference = object.node === written.node ? undefined : source.slice(written.node)

  if (!object.is('ObjectExpression')) {
    if (
      !(written.is('Identifier') || isMember(written)) ||
      object.isLiteral() ||
      object.isFunction()
    ) {
      throw source.error(
        'invalid-option',
        written.node,
        option,
        'an object, written out or in a constant',
      )
    }
    for (const kind of STORE_KINDS) {
      const code = `${source.slice(written.node)}.${kind} || {}`
      mapping.expressions.push({ kind, place: 'whole', holds: 'unknown', code })
    }
    return mapping
  }

  for (const section of object.list('properties')) {
    const kind = keyName(section.node)
    if (!isStoreKind(kind)) {
      const key = 'key' in section.node ? section.node.key : section.node
      const name = kind ?? source.slice(key)
      throw source.error('unknown-section', key, name, nearest(name, STORE_KINDS))
    }
    const outside = reference && `${reference}.${kind}`
    readSection(reader, mapping, kind, propertyValueOf(section), outside, isReactive)
  }

  const named = mapping.expressions.flatMap(({ name, value }) =>
    name === undefined ? [] : [{ name, span: value!.parent }],
  )
  assertDistinct(
    source,
    [...mapping.bindings, ...named].sort((a, b) => a.span.start - b.span.start),
  )
  return mapping
}

function readSection(
  reader: BindingContext,
  { bindings, expressions }: Mapping,
  kind: StoreKind,
  section: Path,
  reference: string | undefined,
  isReactive: boolean,
): void {
  const { source } = reader
  const wrong = (path: Path, expected: string): Error =>
    source.error('invalid-option', path.node, `What stands under ${kind}`, expected)

  function takeLiteral({ node }: Path, name?: string): boolean {
    const text = literalText(node)
    if (text === undefined) return false
    const placed = placeText(text, node.start + 1, node.end - 1)
    for (const binding of readBindings(reader, placed, kind, name)) bindings.push(binding)
    return true
  }

  function take(
    entry: Path,
    value: Path,
    place: MappedExpression['place'],
    outside: string | undefined,
  ): void {
    const name = place === 'property' ? keyName(entry.node) : undefined
    if (place !== 'whole' && isUnmappable(value.node)) throw wrong(value, 'a name or a function')
    const isEntry = place !== 'property' || name !== undefined
    const changing =
      isEntry && readChangingEntry(reader, { kind, value, name, isReactive, isInPlace: !reference })
    if (changing) bindings.push(...changing)
    if (changing && allTargetsOf(changing).every(({ pinia }) => pinia)) return
    // In a list, a helper names a plain type by all of it. That name stays beside the short one.
    if (changing && (place !== 'item' || needsGrammar(kind, value) || takesShortNames(entry)))
      return
    if (reference && !outside) throw wrong(entry, 'written out, or moved into the option')
    const isName = place === 'item' || stringOf(value) !== undefined
    const holds = isName ? 'name' : constantOf(value).isFunction() ? 'function' : 'unknown'
    expressions.push({ kind, place, holds, name, value, code: outside ?? entry.node })
  }

  if (takeLiteral(section)) return
  if (section.is('ArrayExpression')) {
    for (const element of section.list('elements')) {
      const item = unwrap(element)
      if (item.isFunction()) throw wrong(item, 'a name. Give a function a key in an object')
      const outside =
        reference && !item.is('SpreadElement') ? `${reference}[${element.key}]` : undefined
      if (!takeLiteral(item)) take(element, item, 'item', outside)
    }
  } else if (section.is('ObjectExpression')) {
    for (const property of section.list('properties')) {
      const name = keyName(property.node)
      const value = propertyValueOf(property)
      if (name === '__proto__') throw source.error('unsafe-key', property.node, name)
      if (name !== undefined && takeLiteral(value, name)) continue
      if (name === undefined && /[\s,]/.test(literalText(value.node) ?? ''))
        throw wrong(property, 'under a fixed key')
      if (name === undefined && kind === 'state' && /[/.[]/.test(literalText(value.node) ?? '')) {
        throw wrong(property, 'under a fixed key')
      }
      const outside = reference && name && `${key(name)}: ${reference}${member(name)}`
      take(property, value, 'property', outside)
    }
  } else if (section.isFunction() || isUnmappable(section.node)) {
    throw wrong(section, 'an array or an object')
  } else take(section, section, 'whole', reference)
}

/** Whether the call around `entry` is taken apart by names that are written out. */
function takesShortNames(entry: Path): boolean {
  const { parent } = entry.findParent((path) => path.is('CallExpression'))!
  const pattern = parent.type === 'VariableDeclarator' ? parent.id : undefined
  return pattern?.type === 'ObjectPattern' && pattern.properties.every(keyName)
}
