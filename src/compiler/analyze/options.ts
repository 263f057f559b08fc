import { AsrError } from '../../diagnostics/diagnostic'
import type { Diagnostic } from '../../diagnostics/diagnostic'
import type { Source, Span } from '../../diagnostics/source'
import type * as t from '../../syntax/ast'
import { keyName, literalText } from '../../syntax/babel'
import { Properties } from '../../syntax/options'
import type { Path } from '../../syntax/path'
import { constantOf, propertyOf, returnsOf, propertyValueOf } from '../../syntax/values'
import type { BindingContext } from './bindings'
import { decoratorOptionsOf, isCompiledLocal, MAYBE, YES } from './definitions'
import type { DefinitionFinder } from './definitions'
import { readLocal } from './local'
import { isStoreKind, isUnmappable, readMapping } from './mapping'
import type { Definition } from './types'

const COMPILED_OPTION = /^(vuex|local|validators)$/
const VUE_OPTIONS =
  /^(data|props|computed|methods|watch|emits|setup|render|template|mixins|components|provide|inject|created|mounted|before(Create|Mount|Unmount|Destroy)|unmounted|destroyed)$/

/** Reads `vuex`, `local` and `validators`, if `path` is a component or a mixin. */
export function readDefinition(
  reader: BindingContext,
  finder: DefinitionFinder,
  path: Path<t.ObjectExpression>,
): Definition | undefined {
  const { source } = reader
  const keys = path.node.properties.map((property) => keyName(property) ?? '')
  if (!keys.some((key) => COMPILED_OPTION.test(key)) || isCompiledLocal(path)) return undefined

  const decorated = decoratorOptionsOf(path)
  const certainty = decorated ? YES : finder.certaintyOf(path)
  const hasVueOptions = keys.some((key) => VUE_OPTIONS.test(key))
  // If the object's use leaves doubt, its keys must look like a component's, and each option's
  // value must look like ours.
  if (certainty !== YES) {
    const mayBeComponent =
      certainty === MAYBE || keys.includes('render') || keys.includes('template')
    const hasFittingKeys =
      hasVueOptions || keys.every((key) => COMPILED_OPTION.test(key) || key === 'name')
    if (!mayBeComponent || !hasFittingKeys) return undefined
  }
  const isLikely = hasVueOptions || /mixin/i.test(source.file.split(/[/\\]/).slice(-2).join())
  const option = (name: keyof typeof LOOKS_LIKE_OPTION): Path | undefined => {
    const property = propertyOf(path, name)
    if (!property || certainty === YES) return property
    const value = constantOf(propertyValueOf(property))
    if (LOOKS_LIKE_OPTION[name](source, value, property)) return property
    // A value that can't be inspected, such as an import, counts only in a likely component.
    const isOpaque =
      !value.isLiteral() && !isUnmappable(value.node) && (name === 'local' || !value.isFunction())
    return isLikely && isOpaque && mayYieldModule(value) ? property : undefined
  }

  const [vuex, local, validators] = [option('vuex'), option('local'), option('validators')]
  if (!vuex && !local && !validators) return undefined
  return {
    object: path,
    decorated,
    vuex: vuex && { property: vuex.node, ...readMapping(reader, propertyValueOf(vuex), 'vuex') },
    local: local && { property: local.node, ...readLocal(source, local) },
    validators: validators && readValidators(source, validators),
  }
}

/**
 * Returns false for a function that returns neither an object nor a call's result, and so is no
 * factory of a module.
 */
const mayYieldModule = (value: Path): boolean =>
  !value.isFunction() ||
  returnsOf(value)
    .map((returned) => constantOf(returned))
    .some((result) => result.is('CallExpression') || result.is('ObjectExpression'))

const objectEntriesOf = (path: Path): Path[] =>
  path.is('ObjectExpression') ? path.list('properties') : []

/**
 * Whether a property can be a section of the `vuex` option, as opposed to a part of a store's
 * options or of some other object.
 */
function mayBeSection(section: Path): boolean {
  if (/^(modules|plugins|strict|namespaced)$/.test(keyName(section.node) ?? '')) return false
  const value = propertyValueOf(section)
  if (value.isFunction()) return false
  if (literalText(value.node) === undefined && value.isLiteral()) return false
  return !objectEntriesOf(value).some((entry) => isUnmappable(propertyValueOf(entry).node))
}

/**
 * For each option, a test of whether a value looks like that option and not like unrelated data.
 */
const LOOKS_LIKE_OPTION = {
  vuex: (_: Source, value: Path): boolean =>
    objectEntriesOf(value).some(({ node }) => isStoreKind(keyName(node))) &&
    objectEntriesOf(value).every(mayBeSection),
  local(source: Source, value: Path, property: Path): boolean {
    const results = value.isFunction() ? returnsOf(value).map((result) => constantOf(result)) : []
    if (results.flatMap(objectEntriesOf).some(({ node }) => isStoreKind(keyName(node)))) return true
    try {
      return readLocal(source, property).members.length > 0
    } catch (error) {
      if (error instanceof AsrError) return false
      throw error
    }
  },
  validators: (source: Source, value: Path): boolean =>
    objectEntriesOf(value).some(({ node }) => /\bis(Inv|V)alid\(/.test(source.slice(node))),
}

function readValidators(source: Source, property: Path): Definition['validators'] {
  const value = propertyValueOf(property)
  const known = constantOf(value)
  const isWrong = known.isFunction() || known.isLiteral() || known.is('ArrayExpression')
  const wrong = isWrong
    ? value
    : objectEntriesOf(known)
        .map(propertyValueOf)
        .find((entry) => entry.isLiteral() || isUnmappable(entry.node))
  if (wrong)
    throw source.error('invalid-option', wrong.node, 'validators', 'an object of functions')
  return { property: property.node, value: value.node }
}

/**
 * Warns of each name from `vuex` or `local` that is also a prop, a computed property or a method of
 * the component, or that both options define.
 */
export function findClashes(source: Source, { object, vuex, local }: Definition): Diagnostic[] {
  const owners = new Map<string, string>()
  const options = Properties.of(object)!
  for (const option of ['props', 'computed', 'methods'])
    for (const { name } of options.membersOf(option)) owners.set(name, option)

  const clashes: Diagnostic[] = []
  const claim = (name: string, span: Span, option: string): void => {
    const owner = owners.get(name)
    if (owner) clashes.push(source.warning('name-clash', span, name, owner))
    owners.set(name, option)
  }
  for (const { name, span } of vuex?.bindings ?? []) claim(name, span, 'vuex option')
  for (const { name, value } of vuex?.expressions ?? [])
    if (name) claim(name, value!.node, 'vuex option')
  for (const { key, span } of local?.members ?? [])
    if (typeof key === 'string') claim(key, span, 'local module')
  return clashes
}
