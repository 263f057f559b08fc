// Inspects a module's `state` option. Vuex accepts an object, a function or nothing, while Pinia
// needs a function that returns an object.
import type * as t from '../../../syntax/ast'
import type { Path } from '../../../syntax/path'
import { returnsOf } from '../../../syntax/values'
import type { App, Placed } from './app'
import { valueAt } from './values'

export const isEmptyState = (state: Path): boolean =>
  state.isFunction()
    ? !returnsOf(state).length
    : state.is('NullLiteral') || (state.is('Identifier') && state.node.name === 'undefined')

/**
 * Whether a state that is known only at run time has an object literal as its fallback, as in
 * `JSON.parse(saved) || {}`.
 */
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
  // Inside a function, a call with an object argument is taken for a copy or a merge. At the top
  // level it isn't, because a package may return a state function there.
  return someOf(path.get('callee'), ...(path.functionParent ? path.list('arguments') : []))
}
