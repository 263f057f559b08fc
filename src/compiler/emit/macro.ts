// Compiles `defineVuex` to computed refs and functions, or else to a call of the runtime's
// `useVuex`.
import type * as t from '../../syntax/ast'
import { keyName } from '../../syntax/babel'
import { joined, object, slice } from '../../syntax/code'
import type { Code } from '../../syntax/code'
import { Properties } from '../../syntax/options'
import type { Path } from '../../syntax/path'
import type { Macro } from '../analyze/types'
import { key } from '../literals'
import { allTargetsOf } from '../model'
import type { Binding } from '../model'
import { keepComments } from './comments'
import { asProperties, emitMembers, storeMakingHook } from './members'
import type { Output } from './output'

export function emitMacro(output: Output, macro: Macro): void {
  const { editor, file } = output
  const { path, call, bindings, expressions, choice } = macro
  const statement = path.findParent((each) => each.listKey === 'body' || each.isFunction())!
  const storeKey = choice?.is('ObjectExpression') && Properties.of(choice)!.get('key')
  // Fall back to the runtime in three cases: an entry goes to a map helper, which needs a `this`;
  // the call has no statement that constants could precede, as in `() => defineVuex(…)`; or the
  // store's key isn't written in the call.
  if (expressions.length || statement.isFunction() || (choice && !storeKey))
    return emitUseVuex(output, macro)

  keepComments(output, path, call, macro)
  const block = output.blockAt(statement.parent)
  const vuex = (): string =>
    block.injectedStore(storeKey ? file.source.slice(storeKey.node) : undefined)
  // Create each Pinia store during setup. One that is first used in a render would have no current
  // component for its own lifecycle hooks.
  for (const { pinia } of allTargetsOf(bindings))
    pinia?.stores.forEach((each) => block.piniaStore(each))

  const indent = editor.source.indentAt(statement.node.start)
  const variables = variablesOf(path, bindings)
  if (variables) {
    const lines = variables.map(([name, binding]) => [
      `const ${name} = `,
      block.valueFor(binding, vuex),
    ])
    const declaration = { start: statement.node.start, end: path.parent.end }
    return editor.replace(declaration, joined([...block.take(), ...lines], `\n${indent}`), indent)
  }
  const entries = bindings.map((binding): Code => [
    `${key(binding.name)}: `,
    block.valueFor(binding, vuex),
  ])
  // At the start of a statement, the object needs parentheses, and the line before it a semicolon.
  const isStatement = statement.node.start === call.start
  const before = block.take().map((line) => [line, `${isStatement ? ';' : ''}\n${indent}`])
  editor.insert(statement.node.start, before, indent)
  editor.replace(call, isStatement ? ['(', object(entries), ')'] : object(entries), indent)
}

/**
 * Returns the variables of `const { a, b: c } = defineVuex(…)` with their bindings, so that each
 * can become a constant of its own. Returns undefined for a statement of any other form.
 */
function variablesOf(
  call: Path,
  bindings: Binding[],
): [name: string, binding: Binding][] | undefined {
  const { parent, parentPath } = call
  if (parent.type !== 'VariableDeclarator' || parent.id.type !== 'ObjectPattern') return undefined
  const statement = parentPath!.parentPath as Path<t.VariableDeclaration>
  const { kind, declarations } = statement.node
  const isAlone = kind === 'const' && declarations.length === 1 && statement.listKey === 'body'
  const variables = parent.id.properties.flatMap((property): [string, Binding][] => {
    const binding = bindings.find(({ name }) => name === keyName(property))
    const isPlain = property.type === 'ObjectProperty' && property.value.type === 'Identifier'
    return binding && isPlain ? [[(property.value as t.Identifier).name, binding]] : []
  })
  const isWhole = variables.length > 0 && variables.length === parent.id.properties.length
  return isAlone && isWhole && !parent.id.typeAnnotation ? variables : undefined
}

function emitUseVuex({ editor, names }: Output, macro: Macro): void {
  const { call, choice, bindings } = macro
  const members = { ...emitMembers(names, macro), hook: storeMakingHook(names, bindings) }
  const args = [object(asProperties(members)), ...(choice ? [slice(choice.node)] : [])]
  const code = [`${names.helper('useVuex')}(`, joined(args, ', '), ')']
  editor.replace(call, code, editor.source.indentAt(call.start))
}
