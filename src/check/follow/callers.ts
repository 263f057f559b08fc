// From a function to its calls, and from a call to its function, also in other files.
import type * as t from '@babel/types'
import { exportedName, keyName } from '../../syntax/babel'
import { constantOf, isMember } from '../../syntax/constants'
import { importOf } from '../../syntax/imports'
import type { Path } from '../../syntax/path'
import { scopeOf } from '../../syntax/scope'
import type { Variable } from '../../syntax/scope'
import type { Follower } from './follower'

export interface Caller {
  follower: Follower
  /** Missing where the function is used in another way, and so may be given anything. */
  call?: Path
}

/** The variable that has `fn` as its value. */
export function variableHolding(fn: Path): Variable | undefined {
  const named = fn.key === 'init' ? fn.parentPath! : fn.is('FunctionDeclaration') ? fn : undefined
  const { id } = (named?.node ?? {}) as Partial<t.VariableDeclarator>
  return id?.type === 'Identifier' ? scopeOf(named!.parentPath!).find(id.name) : undefined
}

/** The name under which a use of a variable exports it, if it does. */
export function exportNameAt(use: Path, own: string): string | undefined {
  if (use.is('ExportNamedDeclaration')) return own
  if (use.parent.type === 'ExportSpecifier') return exportedName(use.parent)
  const isDefault = [use.node, use.parent].some(({ type }) => type === 'ExportDefaultDeclaration')
  return isDefault ? 'default' : undefined
}

/** One at a time, as each may take the parsing of another file. */
export function* callersOf(follower: Follower, fn: Path): Generator<Caller> {
  if (fn.parentPath!.is('ExportDefaultDeclaration') && !variableHolding(fn))
    yield* inImporters(follower, 'default')
  const variable = variableHolding(fn)
  for (const use of variable?.references ?? []) {
    const name = exportNameAt(use, variable!.name)
    if (name === undefined) yield callerAt(follower, use)
    else yield* inImporters(follower, name)
  }
}

const callerAt = (follower: Follower, use: Path): Caller => ({
  follower,
  call: use.key === 'callee' ? use.parentPath : undefined,
})

function* inImporters(exporter: Follower, name: string): Generator<Caller> {
  const { shape, path } = exporter.surroundings
  if (!shape.receivers.has(path)) return yield { follower: exporter }
  for (const importer of exporter.surroundings.importersOf(name))
    yield* callersIn(importer, path, name)
}

function callersIn(follower: Follower, exporter: string, name: string): Caller[] {
  const { surroundings, file } = follower
  const imports = [...scopeOf(file.script.path).variables.values()].flatMap((variable) => {
    const origin = importOf(variable.declaration)
    const isIt = origin && surroundings.resolve(origin.request) === exporter
    return isIt ? [{ variable, steps: origin.steps }] : []
  })
  // It is re-exported or required.
  if (!imports.length) return [{ follower }]
  return imports.flatMap(({ variable, steps }) => {
    if (steps.length)
      return steps[0] === name ? variable.references.map((use) => callerAt(follower, use)) : []
    return variable.references.flatMap(({ parentPath }) => {
      if (!isMember(parentPath!)) return [{ follower }]
      return keyName(parentPath.node) === name ? [callerAt(follower, parentPath)] : []
    })
  })
}

/** The function of the project that `callee` is, with the follower of its file. */
export function functionCalled(
  follower: Follower,
  callee: Path,
): [Follower, Path<t.Function>] | undefined {
  const own = constantOf(callee)
  if (own.isFunction()) return [follower, own]
  const imported = follower.of(callee)
  if (imported?.is !== 'import' || imported.steps.length !== 1) return undefined
  const file = follower.surroundings.resolve(imported.request)
  const other = file ? follower.surroundings.followerOf(file) : undefined
  const fn = other && exportedValue(other.file.script.path, imported.steps[0])
  return fn?.isFunction() ? [other!, fn] : undefined
}

function exportedValue(program: Path, name: string): Path | undefined {
  const statement = program.list('body').find((each) => each.is('ExportDefaultDeclaration'))
  if (name === 'default' && statement) return constantOf(statement.get('declaration'))
  const variable = [...scopeOf(program).variables.values()].find((each) =>
    each.references.some((use) => exportNameAt(use, each.name) === name),
  )
  return variable && constantOf(variable.id)
}
