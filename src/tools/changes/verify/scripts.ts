// Checks that a rewrite has kept a script's strings intact and its variables declared.
import { memoize } from '../../../collections'
import type * as t from '../../../syntax/ast'
import type { Path } from '../../../syntax/path'
import type { Variable } from '../../../syntax/scope'
import { variableOf } from '../../../syntax/values'
import { roleOf } from '../../../syntax/variables'
import { runsAtOnce } from '../effects'
import type { Texts } from '../texts'

interface Finding {
  offset: number
  message: string
}

/** Returns the problems in a file's new text that its old text didn't have. */
export function findingsInScript(texts: Texts, path: string): Finding[] {
  if (!texts.original.textOf(path)) return []
  const unset = unsetVariablesIn(texts, path)
  const old = unset.length
    ? unsetVariablesIn(texts.original, path).map(({ message }) => message)
    : []
  return [
    ...unset.filter(({ message }) => !old.includes(message)),
    ...changedStringsIn(texts, path),
  ]
}

/** Returns a script's AST nodes, except those in interfaces, where identifiers aren't variables. */
const nodesOf = memoize((program: Path) => {
  const found: Path[] = []
  program.walk((path) => {
    if (path.is('TSInterfaceDeclaration')) return false
    found.push(path)
    return true
  })
  return found
})

function stringsIn(texts: Texts, path: string): { value: string; offset: number }[] {
  return nodesOf(texts.programOf(path)!).flatMap(({ node }) => {
    if (node.type === 'StringLiteral') return { value: node.value, offset: node.start }
    return node.type === 'TemplateElement' ? { value: node.value.raw, offset: node.start } : []
  })
}

/**
 * Finds strings that a rewrite has corrupted. Rewrites add only names and paths, so a new string is
 * suspect if it has a line break, or differs from a removed string only in white space.
 */
function changedStringsIn(texts: Texts, path: string): Finding[] {
  const spaced = stringsIn(texts, path).filter(({ value }) => /\s/.test(value))
  const gone = spaced.length ? stringsIn(texts.original, path).map(({ value }) => value) : []
  const added: typeof spaced = []
  for (const string of spaced) {
    const at = gone.indexOf(string.value)
    if (at < 0) added.push(string)
    else gone.splice(at, 1)
  }
  const squeezed = (value: string): string => value.replace(/\s+/g, '')
  // A string may be a component's template, whose uses of the store are rewritten on purpose.
  const hasTemplate = gone.some((value) => /store/i.test(value))
  const changed = added.filter(
    ({ value }) =>
      gone.some((old) => squeezed(old) === squeezed(value)) ||
      (value.includes('\n') && !hasTemplate),
  )
  return changed.map(({ offset }) => ({ offset, message: 'a string has another value' }))
}

/** Whether `use` runs before `variable` is initialized, directly or through local calls. */
function runsBefore(use: Path, variable: Variable, seen = new Set<t.Node>()): boolean {
  const { declaration } = variable
  const fn = use.functionParent
  if (fn?.node === declaration.functionParent?.node)
    return (
      use.node.start < variable.id.node.start ||
      use.isInside(declaration.get('init')) ||
      use.node === declaration.get('init').node
    )
  if (!fn || seen.has(fn.node)) return false
  seen.add(fn.node)
  const holder = fn.key === 'init' ? fn.parentPath! : fn
  const id = /^(FunctionDeclaration|VariableDeclarator)$/.test(holder.node.type) && holder.get('id')
  const calls = [fn, ...((id && id.node && variableOf(id)?.references) || [])].filter(runsAtOnce)
  return calls.some((call) => runsBefore(call, variable, seen))
}

/** Returns the uses of variables that have no declaration, or whose declaration hasn't run yet. */
function unsetVariablesIn(texts: Texts, path: string): Finding[] {
  return nodesOf(texts.programOf(path)!).flatMap((use) => {
    if (!use.is('Identifier') || !roleOf(use) || use.parent.type === 'ExportSpecifier') return []
    const { name, start } = use.node
    const variable = variableOf(use)
    const isUnset = variable
      ? variable.declaration.is('VariableDeclarator') && runsBefore(use, variable)
      : name !== 'Promise'
    return isUnset ? { offset: start, message: `"${name}" is used before it is declared` } : []
  })
}
