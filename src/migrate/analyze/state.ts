// What a module's `state` option gives. Vuex takes an object, a function or nothing, and Pinia only a function that gives an object.
import type * as t from '../../syntax/ast'
import type { Path } from '../../syntax/path'
import { returnsOf } from '../../syntax/values'
import type { App, Placed } from './app'
import type { Store } from './collector'
import type { Definition } from './definition'
import type { LoadOrder } from './load-order'
import { readsOfValue, valueAt } from './values'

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

/** Whether a function that runs when the store is made gives what the written object did. */
export function canMakeStateAnew(
  { app, root }: Store,
  loadOrder: LoadOrder,
  { module, parts: { state } }: Definition,
): boolean {
  if (!state || module.shape.hasStateFunction) return true
  const { file, path, holders } = state
  if (!/^(Object|Call)Expression$/.test(path.node.type)) return false
  const isTested = (each: string): boolean =>
    app.graph.isTest(each) && /\bstate\b[^\n]*\bfrom\b/i.test(app.graph.textOf(each))
  if (
    holders.length &&
    (readsOfValue(app, state).length > 1 || app.graph.possibleImportersOf(file.path).some(isTested))
  )
    return false
  if (root.isFolder) return true
  if (!root.isSingleton) return !holders.length && !!path.functionParent
  const { effects } = loadOrder
  const isInCreation = file === root.creation!.file && path.isInside(root.creation!.path)
  return isInCreation
    ? effects.changesNothing(file.path, path)
    : loadOrder.isSameUntilStore(file.path, effects.of(file.path, path))
}
