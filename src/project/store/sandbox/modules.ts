// Describes each module of a recorded store separately: its place, its names, and whether it can
// change at run time.
import { groupBy } from '../../../collections'
import { movedToOf } from '../adapters/bridge'
import { UNKNOWN } from '../types'
import type { ModuleShape } from '../types'
import type { Realm } from './realm'
import type { ModuleNode } from './recorded-store'
import { hasCustomPrototype, isObject, isUnknown } from './stand-in'

const handlerNamesOf = (table: unknown): string[] =>
  isUnknown(table) ? [UNKNOWN] : Object.keys(isObject(table) ? table : {})

/** Whether a state is known to be something other than a plain, writable object. */
function isOdd(state: unknown): boolean {
  if (!isObject(state)) return !isUnknown(state)
  return Object.isFrozen(state) || hasCustomPrototype(state)
}

/** Lists a module and its descendants, parents first. `outer` is the namespace of its parent. */
export function listModules(
  node: ModuleNode,
  realm: Realm,
  path: string[] = [],
  outer: string = '',
): ModuleShape[] {
  const options = isObject(node.options) ? node.options : {}
  const namespace = path.length && options.namespaced ? `${outer}${path.at(-1)}/` : outer
  const own: ModuleShape = {
    path,
    namespace,
    location: realm.places.ofLiteral(options),
    initialKeys: handlerNamesOf(node.state),
    hasStateFunction: typeof options.state === 'function' && !isUnknown(options.state),
    hasUnknownState: isUnknown(node.state),
    hasOddState: isOdd(node.state),
    movedTo: movedToOf(options),
    names: {
      getters: handlerNamesOf(options.getters),
      mutations: handlerNamesOf(options.mutations),
      actions: handlerNamesOf(options.actions),
    },
    rootActions: Object.entries(isObject(options.actions) ? options.actions : {})
      .filter(([, action]) => isObject(action) && action.root)
      .map(([name]) => name),
    failure: realm.failureBehind(node.options)?.diagnostic,
    isDynamic: !isObject(node.options) || isUnknown(options.namespaced) || !!node.isRegistered,
  }
  const children = [...node.children].flatMap(([name, child]) =>
    listModules(child, realm, [...path, name], namespace),
  )
  return [
    own,
    ...children.map((child) => ({ ...child, isDynamic: child.isDynamic || own.isDynamic })),
  ]
}

/**
 * Merges the module lists of the runs with different guesses. A module that is absent from a run,
 * or differs in more than its state keys, depends on the environment and is marked as dynamic.
 */
export function mergeModules(runs: ModuleShape[][]): ModuleShape[] {
  const byPath = groupBy(runs.flat(), ({ path }) => path.join('/'))
  return [...byPath.values()].map(([first, ...others]) => {
    const textOf = (module: ModuleShape): string =>
      JSON.stringify({ ...module, initialKeys: [], hasUnknownState: false })
    const isSame =
      others.length === runs.length - 1 && others.every((each) => textOf(each) === textOf(first))
    const isInAll = (key: string): boolean =>
      [first, ...others].every(({ initialKeys }) => initialKeys.includes(key))
    const keys = [first, ...others].flatMap(({ initialKeys }) => initialKeys)
    const initialKeys = [...new Set(keys.map((key) => (isInAll(key) ? key : UNKNOWN)))]
    const hasUnknownState = [first, ...others].some((each) => each.hasUnknownState)
    const failure = first.failure ?? others.find((each) => each.failure)?.failure
    return {
      ...first,
      initialKeys,
      hasUnknownState,
      failure,
      isDynamic: first.isDynamic || !isSame,
    }
  })
}
