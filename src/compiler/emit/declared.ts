// Declares the names that parents bind as props of this file's component.
import { FILE_START } from '../../diagnostics/source'
import { addItems } from '../../syntax/add-members'
import type * as t from '../../syntax/ast'
import { findProperty, literalText, unwrapNode } from '../../syntax/babel'
import { array, body, inOneLine, object } from '../../syntax/code'
import type { Code } from '../../syntax/code'
import { isVapor } from '../../syntax/file'
import type { Properties } from '../../syntax/options'
import { writerOf } from '../context'
import type { DeclaredName } from '../context'
import { instanceOf } from '../instance'
import type { VueMacro, Macros } from '../instance/macros'
import { key, member, quote } from '../literals'
import { noMembers } from './members'
import type { Members } from './members'
import type { Output } from './output'

interface DeclaredLists {
  props: string[]
  emits: string[]
  /** The props that the component assigns to, each of which needs a computed property. */
  written: string[]
}

const eventOf = (name: string): string => `update:${name}`

/**
 * Adds the declared props and their events to the component. Returns the members that the caller
 * must still add to an Options API component.
 */
export function emitDeclared(
  output: Output,
  declared: DeclaredName[],
  ownEmits: string[],
): Members {
  const { editor, file, dialect } = output
  if (!declared.length) return noMembers()
  const instance = instanceOf(file)
  // The declared names were worked out from the file on disk. An earlier plugin has since changed
  // the code so much that it can't be analyzed.
  if (typeof instance === 'string') throw file.source.error('changed-child', FILE_START)

  // Once a component lists any event, Vue warns of every unlisted one that it emits. So don't start
  // a list in a component that emits events without one.
  const hasList = !!instance.options?.get('emits') || !!instance.macros?.emits
  const staysUnlisted = !hasList && !isVapor(file) && /\bemit\b/.test(file.source.text)
  const listsEvents = dialect.declaresEvents && !staysUnlisted
  const lists: DeclaredLists = {
    props: declared.flatMap(({ name, hasModifiers }) =>
      hasModifiers ? [name, modifiersPropOf(name)] : name,
    ),
    emits: declared
      .filter(({ isModel }) => isModel && listsEvents)
      .map(({ name }) => eventOf(name)),
    written: declared.filter(({ isWritten }) => isWritten).map(({ name }) => name),
  }
  // `message = text` becomes `message$ = text`.
  for (const name of lists.written)
    for (const end of instance.writesOf(name)) editor.insert(end, '$')
  if (!output.isSetup) return declareInOptions(output, lists, instance.options)
  declareInSetup(
    output,
    lists,
    instance.macros ?? {},
    staysUnlisted && dialect.declaresEvents ? undefined : ownEmits,
  )
  return noMembers()
}

export const modifiersPropOf = (name: string): string =>
  `${name === 'modelValue' ? 'model' : name}Modifiers`

function declareInOptions(
  output: Output,
  lists: DeclaredLists,
  options: Properties | undefined,
): Members {
  const members = noMembers()
  for (const option of ['props', 'emits'] as const) {
    const names = lists[option]
    const own = options && findProperty(options.path.node as t.ObjectExpression, option)
    if (own?.type === 'ObjectProperty') {
      const isArray = options!.tablesOf(option)[0].is('ArrayExpression')
      if (own.shorthand && names.length) output.editor.insert(own.start, `${option}: `)
      extendList(output, own.value, isArray, names, option === 'props')
    } else if (names.length) {
      const isTyped = option === 'props' && !!output.names.ejection?.types
      const list = isTyped
        ? object(
            names.map((name) => propEntry(output, name)),
            true,
          )
        : array(names.map(quote))
      members.lists.push({ name: option, code: [`${option}: `, list] })
    }
  }
  for (const name of lists.written) {
    const type = output.names.annotation((types) => types.ofProp(name).type)
    const accessors = [
      [`get()${type} `, body(`return this${member(name)}`)],
      [`set(value${type}) `, body(`this.$emit(${quote(eventOf(name))}, value)`)],
    ]
    members.computed.push([`${writerOf(name)}: `, object(accessors)])
  }
  return members
}

/** Prints an entry for a `props` object. Its type is `null`, so Vue accepts any value. */
function propEntry({ names }: Output, name: string): string {
  const { type, isRequired } = names.ejection?.types?.ofProp(name) ?? {}
  if (!type) return `${key(name)}: null`
  return `${key(name)}: { type: null as unknown as () => ${type}${isRequired ? ', required: true' : ''} }`
}

/** Prints a member for the type argument of `defineProps`. */
function propSignature({ names }: Output, name: string): string {
  const { type = 'any', isRequired } = names.ejection?.types?.ofProp(name) ?? {}
  return `${key(name)}${isRequired ? '' : '?'}: ${type}`
}

/** Adds names to the array or object of an existing `props` or `emits`. */
function extendList(
  output: Output,
  list: t.Node,
  isArray: boolean,
  names: string[],
  areProps: boolean,
): void {
  const { editor } = output
  if (!names.length) return
  const entryOf = (name: string): string =>
    areProps ? propEntry(output, name) : `${key(name)}: null`
  const items = names.map(isArray ? quote : entryOf)
  const node = unwrapNode(list)
  // An array can't carry types, so in ejected TypeScript an array of plain strings without comments
  // is converted to an object.
  const own =
    node.type === 'ArrayExpression' ? node.elements.map((each) => literalText(each!)) : [undefined]
  if (
    areProps &&
    output.names.ejection?.types &&
    !own.includes(undefined) &&
    !/\/[/*]/.test(editor.source.slice(list))
  ) {
    const entries = [...own.map((name) => `${key(name!)}: null`), ...names.map(entryOf)]
    return editor.replace(list, object(entries, true), editor.source.indentAt(list.start))
  }
  if (node.type === 'ArrayExpression' || node.type === 'ObjectExpression')
    return addItems(editor, node, items)
  const [open, close] = isArray ? ['[', ']'] : ['{ ', ' }']
  editor.wrap(list, `${open}...`, `, ${items.join(', ')}${close}`)
}

/**
 * Declares the props, events and computed properties in a `<script setup>`. `ownEmits` are the
 * events that it lists already. If that is undefined, the component must not get a list.
 */
function declareInSetup(
  output: Output,
  lists: DeclaredLists,
  macros: Macros,
  ownEmits: string[] | undefined,
): void {
  const { setupBlock, dialect } = output
  const { written } = lists
  const needsVariable = written.length > 0
  // Vue 2 needs no list of events, but `defineEmits` is still the way to get an `emit` function.
  const events = dialect.declaresEvents || macros.emits ? lists.emits : written.map(eventOf)
  const props = declareProps(output, macros.props, lists.props, needsVariable)
  const emit = ownEmits
    ? declareEmits(output, macros.emits, events, needsVariable, ownEmits)
    : needsVariable && variableFor(output, undefined, 'emit', 'defineEmits()', true)
  for (const name of written) {
    // `instance.props` is untyped, so ejected TypeScript needs a cast.
    const type = props.endsWith('.props') && output.names.ejection?.types?.ofProp(name).type
    const setter = `(value) => ${emit}(${quote(eventOf(name))}, value)`
    setupBlock.add([
      `const ${writerOf(name)} = `,
      setupBlock.computed(props + member(name) + (type ? ` as ${type}` : ''), setter),
    ])
  }
}

/** Adds names to `defineProps`. If `needsVariable`, returns the code for the props object. */
function declareProps(
  output: Output,
  macro: VueMacro | undefined,
  names: string[],
  needsVariable: boolean,
): string {
  const { editor } = output
  const type = macro?.call.node.typeParameters?.params[0]
  const members = names.map((name) => propSignature(output, name)).join('; ')
  if (!type) extendMacro(output, macro, names, true)
  else if (type.type === 'TSTypeLiteral') editor.insert(type.start + 1, ` ${members};`)
  else if (type.type === 'TSUnionType') editor.wrap(type, '(', `) & { ${members} }`)
  else editor.insert(type.end, ` & { ${members} }`)
  // Destructured props are reactive only since Vue 3.5, so read `__props`, which is the name that
  // Vue's compiler gives the props object. Ejected code reads the instance's props instead, because
  // type checkers and linters don't know `__props`.
  if (macro?.result?.is('ObjectPattern'))
    return output.names.ejection && needsVariable && !isVapor(output.file)
      ? `${output.setupBlock.instance}.props`
      : '__props'
  return variableFor(output, macro, 'props', newPropsMacro(output, names, members), needsVariable)
}

function newPropsMacro(output: Output, names: string[], members: string): Code {
  const types = output.names.ejection?.types
  if (!types) return ['defineProps(', array(names.map(quote)), ')']
  // Linters reject an explicit `any`, so use the object form if a type is unknown.
  return names.every((name) => types.ofProp(name).type)
    ? `defineProps<{ ${members} }>()`
    : ['defineProps(', object(names.map((name) => propEntry(output, name))), ')']
}

/** Adds events to `defineEmits`. Returns the name of the `emit` function, if one is needed. */
function declareEmits(
  output: Output,
  macro: VueMacro | undefined,
  names: string[],
  needsVariable: boolean,
  own: string[],
): string {
  if (!names.length && !needsVariable) return ''
  const call = (events: string[]): Code => ['defineEmits(', array(events.map(quote)), ')']
  const type = macro?.call.node.typeParameters?.params[0]
  if (type?.type === 'TSTypeLiteral' && output.names.ejection) {
    const hasCalls = type.members.some((each) => each.type === 'TSCallSignatureDeclaration')
    const signatureOf = (event: string): string =>
      hasCalls
        ? ` (event: ${quote(event)}, value: unknown): void;`
        : ` ${quote(event)}: [value: unknown];`
    output.editor.insert(type.start + 1, names.map(signatureOf).join(''))
  }
  // Vue rejects a type that mixes call signatures with properties, so replace the type with an
  // array.
  else if (type && names.length)
    output.editor.replace(macro!.call.node, inOneLine(call([...own, ...names])))
  else extendMacro(output, macro, names, false)
  return variableFor(output, macro, 'emit', call(names), needsVariable)
}

function extendMacro(
  output: Output,
  macro: VueMacro | undefined,
  names: string[],
  areProps: boolean,
): void {
  if (!macro || !names.length) return
  const { node } = macro.call
  if (macro.list)
    extendList(output, node.arguments[0], macro.list.path.is('ArrayExpression'), names, areProps)
  else output.editor.insert(node.end - 1, array(names.map(quote)))
}

/**
 * Returns the variable that holds a macro's result, and declares one if `isNeeded`. If the file has
 * no such macro, `call` is added.
 */
function variableFor(
  { editor, names, setupBlock }: Output,
  macro: VueMacro | undefined,
  base: string,
  call: Code,
  isNeeded: boolean,
): string {
  if (macro?.result?.is('Identifier')) return macro.result.node.name
  const name = isNeeded ? names.marked(base, 'macro') : ''
  const declaration = name && `const ${name} = `
  if (!macro) setupBlock.add([declaration, call])
  else if (name) editor.insert(macro.whole.node.start, declaration)
  return name
}
