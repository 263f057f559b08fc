import type * as t from '../../syntax/ast'
import type { Span } from '../../diagnostics/source'
import type { Definition } from '../analyze/types'
import { addOptions, extendOption, isTall } from '../../syntax/add-members'
import { findProperty, keyName } from '../../syntax/babel'
import { canExtend } from '../../syntax/options'
import { quote } from '../literals'
import { array, joined, object, slice } from '../../syntax/code'
import {
  addMembers,
  asOptions,
  asProperties,
  emitLocalMembers,
  emitMembers,
  noMembers,
  EMITTED_OPTIONS,
} from './members'
import { keepComments } from './comments'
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
    additions.through = `${name}.attach`
  }
  if (decorated) addAsMixin(output, definition, decorated, additions)
}

/** The libraries for class components let one side's `computed` and hooks replace the other's. */
function addAsMixin(
  output: Output,
  { local }: Definition,
  target: t.ObjectExpression,
  { removed, through, ...members }: Additions,
): void {
  const { editor, names } = output
  const moved = local ? [local.property] : []
  for (const property of [...removed, ...moved]) removeListed(output, property)
  const mixin = object([...moved.map(slice), ...asProperties(members)], true)
  const after = [', ', through ? [`${through}(`, mixin, ')'] : mixin, ')']
  editor.wrap(target, `${names.helper('withMixin')}(`, after, editor.source.indentAt(target.start))
}

/** Writes what an options object gains into it, beside what is there. */
export function applyAdditions(
  output: Output,
  target: t.ObjectExpression,
  additions: Additions,
): void {
  const { editor, names } = output
  const { source } = editor
  const fresh = { ...noMembers(), lists: additions.lists }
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

  const [place, ...others] = additions.removed
  // With a line for each member, a new binder leaves the lines of the others alone.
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
  for (const property of properties.length ? others : additions.removed) {
    removeListed(output, property)
  }

  const indent = source.indentAt(target.start)
  const extra = asProperties(outside)
  const before = [
    additions.through ? `${additions.through}(` : '',
    extra.length ? `${names.helper('withMembers')}(` : '',
  ]
  const after = [extra.length ? [', ', object(extra), ')'] : '', additions.through ? ')' : '']
  if (additions.through || extra.length) editor.wrap(target, before, after, indent)
}

/** Removes an item of a list, with the comma after it. */
export function removeListed({ editor }: Output, { start, end }: Span): void {
  const { text } = editor.source
  const comma = /(?:\s|\/\*[^]*?\*\/|\/\/.*\n)*,/y
  comma.lastIndex = end
  editor.removeWithSpace({ start, end: comma.test(text) ? comma.lastIndex : end })
}
