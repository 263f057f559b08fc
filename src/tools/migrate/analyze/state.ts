// What a module's `state` option gives. Vuex takes an object, a function or nothing, and Pinia only a function that gives an object.
import type * as t from '../../../syntax/ast'
import type { Path } from '../../../syntax/path'
import { returnsOf } from '../../../syntax/values'
import type { App, Placed } from './app'
import { valueAt } from './values'

export const givesNothing = (state: Path): boolean =>
  state.isFunction()
    ? !returnsOf(state).length
    : state.is('NullLiteral') || (state.is('Identifier') && state.node.name === 'undefined')

/** For a state that only the running app has: whether its code falls back on an object literal. */
export function fallsBackOnObject(app: App, placed: Placed, seen = new Set<t.Node>()): boolean {
  const { file, path } = valueAt(app, placed)
  if (seen.has(path.node)) return false
  seen.add(path.node)
  const someOf = (...paths: Path[]): boolean =>
    paths.some((each) => fallsBackOnObject(app, { file, path: each }, seen))
  if (path.isFunction()) return someOf(...returnsOf(path))
  if (path.is('LogicalExpression')) return someOf(path.get('right'))
  if (path.is('ConditionalExpression')) return someOf(path.get('consequent'), path.get('alternate'))
  if (!path.is('CallExpression')) return path.is('ObjectExpression')
  // Inside a function, this is a copy or a merge. Outside, a package may also make a function of it.
  return someOf(path.get('callee'), ...(path.functionParent ? path.list('arguments') : []))
}
