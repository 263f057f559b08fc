// The parameters by which the project's own functions are handed the store, or a part of it.
import type * as t from '../syntax/ast'
import { callersOf, variableHolding } from '../check/follow/callers'
import type { Caller } from '../check/follow/callers'
import { isFollowed } from '../check/follow/reference'
import { unwrap } from '../syntax/babel'
import { isMember } from '../syntax/values'
import type { Path } from '../syntax/path'
import type { App, AppFile, Placed } from './app'
import { modulesAt } from './modules'
import type { Module } from './modules'

/** A parameter that could go, as all of its arguments are known and have no effects. */
export interface Handed extends Placed {
  args: Placed[]
  /** The tests that may call its function. */
  tests: string[]
}

export function findHanded(app: App, modules: Module[]): Handed[] {
  const found: Handed[] = []
  for (const file of app.users.filter(({ isTest }) => !isTest)) {
    file.parsed.script.path.walk((path) => {
      const handed =
        path.listKey === 'params' && holdsStore(app, modules, { file, path })
          ? withArguments(app, file, path)
          : undefined
      if (handed) found.push(handed)
    })
  }
  return found
}

/** The state of a module with no others in it is only an object, which Pinia has too. */
function holdsStore(app: App, modules: Module[], { file, path }: Placed): boolean {
  const reference = file.references.of(path)
  if (!isFollowed(reference)) return false
  if (reference.is !== 'state') return /^(store|sender|getters)$/.test(reference.is)
  return (
    path.is('Identifier') &&
    modulesAt({ app, modules }, { file, path }).some(({ children }) => children.length)
  )
}

function withArguments(app: App, file: AppFile, path: Path): Handed | undefined {
  const fn = path.parentPath as Path<t.Function>
  const variable = variableHolding(fn)
  const isPlain =
    variable?.isConstant &&
    !file.references.context.handlersAt(fn.node.start).length &&
    (fn.node.params[0] as t.Identifier).name !== 'this' &&
    !/\barguments\b/.test(file.source.slice(fn.node))
  if (!isPlain) return undefined
  const args = Array.from(callersOf(file.references, fn), (caller) =>
    argumentOf(app, caller, path.key as number),
  )
  if (!args.length || !args.every((each) => !!each)) return undefined

  const importers = app.graph.importersOf(file.path, { withTests: true })
  const isInTemplate = [file.path, ...importers].some((each) =>
    app.fileAt(each)?.parsed.blocks?.template?.loc.source.includes(variable.name),
  )
  const tests = importers.filter((each) => app.isTest(each))
  return isInTemplate ? undefined : { file, path, args, tests }
}

function argumentOf(app: App, { follower, call }: Caller, index: number): Placed | undefined {
  const file = call && app.fileAt(follower.context.path)
  let args: Path[] = []
  // The follower may have a parse of its own.
  file?.parsed.script.path.walk((path) => {
    const { start, end } = path.node
    if (path.is('CallExpression') && start === call!.node.start && end === call!.node.end)
      args = path.list('arguments')
  })
  const isPlain =
    args[index] && isName(args[index]) && !args.some((each) => each.is('SpreadElement'))
  return isPlain ? { file: file!, path: args[index] } : undefined
}

function isName(given: Path): boolean {
  const path = unwrap(given)
  return isMember(path)
    ? !path.node.computed && isName(path.get('object'))
    : path.is('Identifier') || path.is('ThisExpression')
}
