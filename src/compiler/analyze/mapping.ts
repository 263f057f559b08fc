import { nearest } from '../../diagnostics/nearest'
import type { Source } from '../../diagnostics/source'
import type * as t from '../../syntax/ast'
import { keyName, literalText, unwrap } from '../../syntax/babel'
import type { Path } from '../../syntax/path'
import { stringOf } from '../../syntax/strings'
import { placeText } from '../../syntax/text'
import { constantOf, isMember, propertyValueOf } from '../../syntax/values'
import { key, member } from '../literals'
import { allTargetsOf, STORE_KINDS } from '../model'
import type { StoreKind } from '../model'
import { assertDistinct, readBindings } from './bindings'
import type { BindingContext } from './bindings'
import { needsGrammar, readChangingEntry } from './changing-entry'
import type { MappedExpression, Mapping } from './types'

export const isStoreKind = (name: string | undefined): name is StoreKind =>
  STORE_KINDS.includes(name as StoreKind)

/**
 * Whether a node is a literal that can't be an entry of a map helper, such as a number or an array.
 */
export const isUnmappable = ({ type }: t.Node): boolean =>
  /^(Numeric|Boolean|Null|RegExp|BigInt)Literal$|^(Object|Array)Expression$/.test(type)

/**
 * Reads the object that the `vuex` option and `defineVuex` take. `option` names it in error
 * messages.
 */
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
  // An object in a constant stays where it is, and the compiled code refers to it by this
  // expression.
  const reference = object.node === written.node ? undefined : source.slice(written.node)

  if (!object.is('ObjectExpression')) return readUnresolvedMapping(source, written, object, option)

  for (const section of object.list('properties')) {
    const kind = keyName(section.node)
    if (!isStoreKind(kind)) {
      const key = 'key' in section.node ? section.node.key : section.node
      const name = kind ?? source.slice(key)
      throw source.error('unknown-section', key, name, nearest(name, STORE_KINDS))
    }
    const outside = reference && `${reference}.${kind}`
    new SectionReader(reader, mapping, kind, outside, isReactive).read(propertyValueOf(section))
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

/**
 * Handles an object that this file doesn't define, such as an import. Each of its sections goes to
 * a map helper.
 */
function readUnresolvedMapping(
  source: Source,
  written: Path,
  value: Path,
  option: string,
): Mapping {
  const isReference = written.is('Identifier') || isMember(written)
  if (!isReference || value.isLiteral() || value.isFunction()) {
    const expected = 'an object, written out or in a constant'
    throw source.error('invalid-option', written.node, option, expected)
  }
  const expressions = STORE_KINDS.map((kind): MappedExpression => {
    const code = `${source.slice(written.node)}.${kind} || {}`
    return { kind, place: 'whole', holds: 'unknown', code }
  })
  return { bindings: [], expressions }
}

/** Adds the entries of one section, such as `state: [ … ]`, to a mapping. */
class SectionReader {
  constructor(
    private readonly reader: BindingContext,
    private readonly mapping: Mapping,
    private readonly kind: StoreKind,
    /** Code that refers to the section, if it is written in a constant outside the option. */
    private readonly reference: string | undefined,
    private readonly isReactive: boolean,
  ) {}

  read(section: Path): void {
    if (this.tryLiteral(section)) return
    if (section.is('ArrayExpression')) {
      for (const element of section.list('elements')) this.readItem(element)
    } else if (section.is('ObjectExpression')) {
      for (const property of section.list('properties')) this.readProperty(property)
    } else if (section.isFunction() || isUnmappable(section.node)) {
      throw this.invalid(section, 'an array or an object')
    } else this.addExpression(section, section, 'whole', this.reference)
  }

  private readItem(element: Path): void {
    const { reference } = this
    const item = unwrap(element)
    if (item.isFunction()) throw this.invalid(item, 'a name. Give a function a key in an object')
    const outside =
      reference && !item.is('SpreadElement') ? `${reference}[${element.key}]` : undefined
    if (!this.tryLiteral(item)) this.addExpression(element, item, 'item', outside)
  }

  private readProperty(property: Path): void {
    const { reader, reference, kind } = this
    const name = keyName(property.node)
    const value = propertyValueOf(property)
    if (name === '__proto__') throw reader.source.error('unsafe-key', property.node, name)
    if (name === undefined) {
      // A computed key goes to a map helper, which understands neither keywords nor state paths.
      const text = literalText(value.node) ?? ''
      if (/[\s,]/.test(text) || (kind === 'state' && /[/.[]/.test(text)))
        throw this.invalid(property, 'under a fixed key')
    } else if (this.tryLiteral(value, name)) return
    const outside = reference && name && `${key(name)}: ${reference}${member(name)}`
    this.addExpression(property, value, 'property', outside)
  }

  /** Adds the bindings of a string literal. Returns false for any other node. */
  private tryLiteral({ node }: Path, name?: string): boolean {
    const text = literalText(node)
    if (text === undefined) return false
    const placed = placeText(text, node.start + 1, node.end - 1)
    for (const binding of readBindings(this.reader, placed, this.kind, name))
      this.mapping.bindings.push(binding)
    return true
  }

  /**
   * Adds an entry that is no string literal: as bindings if it can be compiled, or else for a map
   * helper. `outside` is code that refers to the entry in its constant.
   */
  private addExpression(
    entry: Path,
    value: Path,
    place: MappedExpression['place'],
    outside: string | undefined,
  ): void {
    const { reader, mapping, kind, reference, isReactive } = this
    const name = place === 'property' ? keyName(entry.node) : undefined
    if (place !== 'whole' && isUnmappable(value.node))
      throw this.invalid(value, 'a name or a function')
    const isEntry = place !== 'property' || name !== undefined
    const changing =
      isEntry && readChangingEntry(reader, { kind, value, name, isReactive, isInPlace: !reference })
    if (changing) {
      mapping.bindings.push(...changing)
      if (allTargetsOf(changing).every(({ pinia }) => pinia)) return
      // For an array's item such as `${ns}/save`, Vuex's helper names the member "User/save". Keep
      // that member beside the binding's "save", unless the helper can't map it or nothing can read
      // it.
      if (place !== 'item' || needsGrammar(kind, value) || isResultDestructured(entry)) return
    }
    if (reference && !outside) throw this.invalid(entry, 'written out, or moved into the option')
    const holds = place === 'item' ? 'name' : classifyEntry(value)
    mapping.expressions.push({ kind, place, holds, name, value, code: outside ?? entry.node })
  }

  private invalid({ node }: Path, expected: string): Error {
    return this.reader.source.error(
      'invalid-option',
      node,
      `What stands under ${this.kind}`,
      expected,
    )
  }
}

function classifyEntry(value: Path): MappedExpression['holds'] {
  if (stringOf(value) !== undefined) return 'name'
  return constantOf(value).isFunction() ? 'function' : 'unknown'
}

/** Whether the result of the call around `entry` is destructured, with fixed keys only. */
function isResultDestructured(entry: Path): boolean {
  const { parent } = entry.findParent((path) => path.is('CallExpression'))!
  const pattern = parent.type === 'VariableDeclarator' ? parent.id : undefined
  return pattern?.type === 'ObjectPattern' && pattern.properties.every(keyName)
}
