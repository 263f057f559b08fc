// A `commit` or a `dispatch` whose name is chosen by a ternary.
import type { Entry, Reached } from '../check/use'
import { isKnown } from '../shape/patterns'
import type { TypeKind } from '../shape/types'
import { unwrap } from '../syntax/babel'
import { constantOf, variableOf } from '../syntax/values'
import type { Path } from '../syntax/path'
import type { AppFile } from './app'
import { respondersTo } from './modules'
import type { Module } from './modules'

export interface Choice {
  /** The side of the ternary. */
  path: Path
  /** The full name that it asks for, or a pattern. */
  reached: Reached
}

function sidesOf(given: Path): Path[] {
  const path = unwrap(given)
  return path.is('ConditionalExpression')
    ? [path.get('consequent'), path.get('alternate')].flatMap(sidesOf)
    : [path]
}

/** Each name that a call may ask for, if a ternary chooses it. */
export function choicesOf(file: AppFile, { use, reaches }: Entry): Choice[] | undefined {
  if (use.is !== 'lookup' || use.form !== 'call' || use.lookup.kind === 'state') return undefined
  const ternary = constantOf(use.path!.list('arguments')[0])
  const { pattern = '' } = use.lookup.type
  if (!ternary.is('ConditionalExpression') || !reaches.every(([, name]) => name.endsWith(pattern)))
    return undefined
  return reaches.flatMap(([kind, name]) =>
    sidesOf(ternary).map((path): Choice => {
      const namespace = name.slice(0, -pattern.length)
      return { path, reached: [kind, namespace + file.references.nameOf(path).pattern] }
    }),
  )
}

/** The one module that answers each of a call's choices, if the call can be rewritten. */
export function chooserOf(modules: Module[], file: AppFile, entry: Entry): Module | undefined {
  const choices = choicesOf(file, entry)
  const call = entry.use.path!
  if (!choices?.length || entry.reaches.length > 1) return undefined
  if (file.references.embeddings.has(call.root.node) || !isOnlyReader(call)) return undefined
  const [first, ...others] = choices.map(({ reached: [kind, name] }) => {
    const [only, other] = isKnown(name) ? respondersTo(modules, kind as TypeKind, name) : []
    return other ? undefined : only?.module
  })
  return others.every((module) => module === first) ? first : undefined
}

/** Whether nothing but `call` gets the chosen name, so that its sides may be renamed. */
function isOnlyReader(call: Path): boolean {
  const name = unwrap(call.list('arguments')[0])
  const variable = variableOf(name)
  if (!variable) return name.is('ConditionalExpression')
  const { declaration, references } = variable
  return (
    references.length === 1 &&
    !!declaration.functionParent &&
    unwrap(declaration.get('init')).is('ConditionalExpression')
  )
}
