// The checks of one changed script by itself: its strings and its variables.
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

/** The problems in a file's new text that its old text didn't have. */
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

/** A script's code, without its interfaces, whose names are no variables. */
const nodesOf = memoize((program: Path) => {
  const found: Path[] = []
  program.walk((path) => !path.is('TSInterfaceDeclaration') && found.push(path) > 0)
  return found
})

function stringsIn(texts: Texts, path: string): { value: string; offset: number }[] {
  return nodesOf(texts.programOf(path)!).flatMap(({ node }) => {
    if (node.type === 'StringLiteral') return { value: node.value, offset: node.start }
    return node.type === 'TemplateElement' ? { value: node.value.raw, offset: node.start } : []
  })
}

/** Rewrites add only names and paths. A new string with a line break, or with other spacing, is a changed one. */
function changedStringsIn(texts: Texts, path: string): Finding[] {
  const spaced = stringsIn(texts, path).filter(({ value }) => /\s/.test(value))
  const gone = spaced.length ? stringsIn(texts.original, path).map(({ value }) => value) : []
  const added = spaced.filter(
    ({ value }) => !(gone.includes(value) && gone.splice(gone.indexOf(value), 1)),
  )
  const squeezed = (value: string): string => value.replace(/\s+/g, '')
  // A template in a string is code, and its uses of the store are rewritten.
  const hasTemplate = gone.some((value) => /store/i.test(value))
  const changed = added.filter(
    ({ value }) =>
      gone.some((old) => squeezed(old) === squeezed(value)) ||
      (value.includes('\n') && !hasTemplate),
  )
  return changed.map(({ offset }) => ({ offset, message: 'a string has another value' }))
}

/** Whether the code at `use` runs before the declaration of `variable` does, also through calls of local functions. */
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

/** The uses of variables that have no declaration, or whose declaration hasn't run yet. */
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
