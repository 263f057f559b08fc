// The store's modules one by one, which only a migration needs.
import { UNKNOWN } from '../types'
import type { ModuleShape } from '../types'
import type { Realm } from './realm'
import type { ModuleNode } from './recorded-store'
import { isObject, isUnknown } from './stand-in'

const keysOf = (table: unknown): string[] =>
  isUnknown(table) ? [UNKNOWN] : Object.keys(isObject(table) ? table : {})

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
    initialKeys: keysOf(node.state),
    hasStateFunction: typeof options.state === 'function',
    names: {
      getters: keysOf(options.getters),
      mutations: keysOf(options.mutations),
      actions: keysOf(options.actions),
    },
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

/** The modules of several runs. One that differs between them depends on the environment. */
export function mergeModules(runs: ModuleShape[][]): ModuleShape[] {
  const byPath = new Map(runs.flat().map((module) => [module.path.join('/'), module]))
  return [...byPath.values()].map((module) => {
    const text = JSON.stringify(module)
    const isInAll = runs.every((run) => run.some((other) => JSON.stringify(other) === text))
    return isInAll ? module : { ...module, isDynamic: true }
  })
}
