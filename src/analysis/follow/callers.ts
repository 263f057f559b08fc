// Finds the calls of a function, and the function that a call invokes, also across files.
import type * as t from '../../syntax/ast'
import { keyName } from '../../syntax/babel'
import { exportNameAt } from '../../syntax/exports'
import { importOf } from '../../syntax/imports'
import type { Path } from '../../syntax/path'
import { scopeOf } from '../../syntax/scope'
import type { Variable } from '../../syntax/scope'
import { isMember, ValueFinder } from '../../syntax/values'
import type { Follower } from './follower'

export interface Caller {
  follower: Follower
  /**
   * The call. It is undefined if the function is used in another way, and so may get any arguments.
   */
  call?: Path
}

/** Returns the variable that is declared with `fn` as its value. */
export function variableHolding(fn: Path): Variable | undefined {
  if (fn.key !== 'init' && !fn.is('FunctionDeclaration')) return undefined
  const declaration = fn.key === 'init' ? fn.parentPath! : fn
  const { id } = declaration.node as Partial<t.VariableDeclarator>
  return id?.type === 'Identifier' ? scopeOf(declaration.parentPath!).find(id.name) : undefined
}

/**
 * Yields the uses of `fn` lazily, because finding the next one may require parsing another file.
 */
export function* callersOf(follower: Follower, fn: Path): Generator<Caller> {
  if (fn.parentPath!.is('ExportDefaultDeclaration') && !variableHolding(fn))
    yield* callersInImporters(follower, 'default')
  const variable = variableHolding(fn)
  for (const use of variable?.references ?? []) {
    const name = exportNameAt(use, variable!.name)
    if (name === undefined) yield callerAt(follower, use)
    else yield* callersInImporters(follower, name)
  }
}

const callerAt = (follower: Follower, use: Path): Caller => ({
  follower,
  call: use.key === 'callee' ? use.parentPath : undefined,
})

function* callersInImporters(exporter: Follower, name: string): Generator<Caller> {
  const importers = exporter.context.importersOf(name)
  if (!importers) return yield { follower: exporter }
  for (const importer of importers) yield* callersIn(importer, exporter.context.path, name)
}

function callersIn(follower: Follower, exporter: string, name: string): Caller[] {
  const { context, file } = follower
  const imports = [...scopeOf(file.script.path).variables.values()].flatMap((variable) => {
    const origin = importOf(variable.declaration)
    const isIt = origin && context.resolve(origin.request) === exporter
    return isIt ? [{ variable, steps: origin.steps }] : []
  })
  // Without an import declaration, the file re-exports or `require`s the function. Its calls are
  // unknown.
  if (!imports.length) return [{ follower }]
  return imports.flatMap(({ variable, steps }) => {
    if (steps.length)
      return steps[0] === name ? variable.references.map((use) => callerAt(follower, use)) : []
    // The variable is a namespace import, so look for `variable.name(…)`.
    return variable.references.flatMap(({ parentPath }) => {
      if (!isMember(parentPath!)) return [{ follower }]
      return keyName(parentPath.node) === name ? [callerAt(follower, parentPath)] : []
    })
  })
}

/**
 * Resolves `callee` to a function of the project, and returns it with the follower of its file.
 * `isForResult` is passed on to `FileContext.followerOf`.
 */
export function functionCalled(
  follower: Follower,
  callee: Path,
  isForResult?: boolean,
): [Follower, Path<t.Function>] | undefined {
  const values = new ValueFinder<Follower>({
    load(request, { context }) {
      const path = context.resolve(request)
      const other = path ? context.followerOf(path, isForResult) : undefined
      return other && [other, other.file.script.path]
    },
    variableOf: (path) => follower.variableOf(path),
  })
  const { file, path } = values.at(follower, callee)
  return path.isFunction() ? [file, path] : undefined
}
