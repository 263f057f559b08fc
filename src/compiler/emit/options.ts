// Compiles the `vuex`, `local` and `validators` options, and writes members into options objects.
import type { Span } from '../../diagnostics/source'
import { addOptions, extendOption, isTall } from '../../syntax/add-members'
import type * as t from '../../syntax/ast'
import { findProperty, keyName } from '../../syntax/babel'
import { array, joined, object, slice } from '../../syntax/code'
import { canExtend } from '../../syntax/options'
import type { Definition } from '../analyze/types'
import { quote } from '../literals'
import { keepComments } from './comments'
import {
  addMembers,
  asOptions,
  asProperties,
  emitLocalMembers,
  emitMembers,
  noMembers,
  EMITTED_OPTIONS,
} from './members'
import type { Members } from './members'
import type { Additions, Output } from './output'

export function emitDefinition(
  output: Output,
  definition: Definition,
  parentModulePath: string[],
): void {
  const { names } = output
  const { vuex, local, validators, decorated } = definition
  const additions: Additions = decorated
    ? { ...noMembers(), removed: [] }
    : output.additionsTo(definition.object.node)

  if (vuex) {
    addMembers(additions, emitMembers(names, vuex, { readsAreLive: false }))
    additions.removed.push(vuex.property)
    keepComments(output, definition.object, vuex.property, vuex)
  }
  if (validators) {
    additions.computed.push([`...${names.helper('mapValidators')}(`, slice(validators.value), ')'])
    additions.removed.push(validators.property)
  }
  if (local) {
    const name = names.marked('local', String(local.property.start))
    const argument = parentModulePath.length ? array(parentModulePath.map(quote)) : ''
    output.declarations.push([`const ${name} = ${names.helper('defineLocal')}(`, argument, ')'])
    addMembers(additions, emitLocalMembers(name, local))
    additions.wrapper = `${name}.attach`
  }
  if (decorated) addAsMixin(output, definition, decorated, additions)
}

/**
 * Adds the members of a class component as a mixin. In the libraries for class components, the
 * `computed` and hooks of the class and of its decorator would replace each other.
 */
function addAsMixin(
  output: Output,
  { local }: Definition,
  target: t.ObjectExpression,
  { removed, wrapper, ...members }: Additions,
): void {
  const { editor, names } = output
  const moved = local ? [local.property] : []
  for (const property of [...removed, ...moved]) removeListed(output, property)
  const mixin = object([...moved.map(slice), ...asProperties(members)], true)
  const after = [', ', wrapper ? [`${wrapper}(`, mixin, ')'] : mixin, ')']
  editor.wrap(target, `${names.helper('withMixin')}(`, after, editor.source.indentAt(target.start))
}

/** Writes the additions into an options object, beside its existing options. */
export function applyAdditions(
  output: Output,
  target: t.ObjectExpression,
  additions: Additions,
): void {
  const { fresh, outside } = extendExistingOptions(output, target, additions)
  addNewOptions(output, target, fresh, additions.removed)
  wrapOptionsObject(output, target, outside, additions.wrapper)
}

/**
 * Adds members to the options that the object already has. Returns the others: `fresh` ones need a
 * new option, and `outside` ones can't be written into the object safely.
 */
function extendExistingOptions(
  { editor }: Output,
  target: t.ObjectExpression,
  additions: Additions,
): { fresh: Members; outside: Members } {
  const fresh: Members = { ...noMembers(), lists: additions.lists }
  const outside = noMembers()

  for (const option of EMITTED_OPTIONS) {
    if (!additions[option].length) continue
    const own = findProperty(target, option)
    if (!canExtend(target, option) || (own && own.type !== 'ObjectProperty'))
      outside[option] = additions[option]
    else if (own) extendOption(editor, own, additions[option])
    else fresh[option] = additions[option]
  }

  const isFree = (option: string): boolean =>
    target.properties.every((property) => (keyName(property) ?? option) !== option)
  if (additions.hook && isFree('created')) fresh.hook = additions.hook
  else if (additions.hook && isFree('mixins'))
    fresh.hook = ['mixins: ', array([object([additions.hook])])]
  else outside.hook = additions.hook
  return { fresh, outside }
}

/** Writes new options in place of the first removed one, if there is one, and deletes the rest. */
function addNewOptions(
  output: Output,
  target: t.ObjectExpression,
  fresh: Members,
  removed: t.Node[],
): void {
  const { editor } = output
  const { source } = editor
  const [place, ...others] = removed
  // Prefer one line for each member, so that adding a binder doesn't change the lines of the
  // others.
  const options = asOptions(fresh, !place || isTall(editor, target))
  const properties = options.map(({ code }) => code)
  if (place && properties.length) {
    const indent = source.indentAt(place.start)
    editor.replace(
      place,
      joined(properties, isTall(editor, target) ? `,\n${indent}` : ', '),
      indent,
    )
  } else addOptions(editor, target, options)
  for (const property of properties.length ? others : removed) removeListed(output, property)
}

/** Wraps the object in `withMembers(…)` for the members in `outside`, and then in `wrapper(…)`. */
function wrapOptionsObject(
  { editor, names }: Output,
  target: t.ObjectExpression,
  outside: Members,
  wrapper: string | undefined,
): void {
  const indent = editor.source.indentAt(target.start)
  const extra = asProperties(outside)
  const before = [
    wrapper ? `${wrapper}(` : '',
    extra.length ? `${names.helper('withMembers')}(` : '',
  ]
  const after = [extra.length ? [', ', object(extra), ')'] : '', wrapper ? ')' : '']
  if (wrapper || extra.length) editor.wrap(target, before, after, indent)
}

/** Removes an item of a list, with the comma after it. */
export function removeListed({ editor }: Output, { start, end }: Span): void {
  const { text } = editor.source
  // Matches the next comma, after any white space and comments.
  const comma = /(?:\s|\/\*[^]*?\*\/|\/\/.*\n)*,/y
  comma.lastIndex = end
  editor.removeWithSpace({ start, end: comma.test(text) ? comma.lastIndex : end })
}
