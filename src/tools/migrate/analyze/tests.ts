// Finds the tests that create a Vuex store from the app's own modules.
import { variableHolding } from '../../../analysis/follow/callers'
import { importOf } from '../../../syntax/imports'
import type { Path } from '../../../syntax/path'
import type { Variable } from '../../../syntax/scope'
import { variableOf } from '../../../syntax/values'
import type { App, Placed } from './app'
import type { ModuleTree } from './modules'
import { storeCreationsIn } from './root'

/**
 * Returns the options argument of each store in a test that uses an import from a module's file, or
 * from a file that may re-export a module.
 */
export function testStoresOf(app: App, tree: ModuleTree): Placed[] {
  const { graph, shape } = app
  const files = new Set(tree.all.flatMap((module) => module.store?.file ?? []))
  for (const path of files)
    for (const each of graph.importersOf(path))
      if (!each.endsWith('.vue') && /\bmodules\b|store/i.test(each + graph.textOf(each)))
        files.add(each)

  function takesModule({ file, path: options }: Placed): boolean {
    const code = new Map([[options.node, options]])
    for (const part of code.values())
      for (const use of [part, ...part.descendants('Identifier')]) {
        const variable = variableOf(use)
        const { request, steps: [name = '*'] = [] } = importOf(variable?.declaration) ?? {}
        const target = (request && graph.resolver.file(request, file.path)) || ''
        const isStore = target === shape.file && name === 'default'
        if (files.has(target) && !isStore && !/^use[A-Z]|^[A-Z_]+$/.test(name)) return true
        for (const each of variable ? sourcesOf(variable) : [])
          if (!code.has(each.node)) code.set(each.node, each)
      }
    return false
  }
  return [...app.testsWithOwnStore]
    .flatMap((path) => app.fileAt(path) ?? [])
    .flatMap(storeCreationsIn)
    .flatMap(({ file, path }) =>
      path
        .list('arguments')
        .slice(0, 1)
        .map((options) => ({ file, path: options })),
    )
    .filter(takesModule)
}

/**
 * Returns the code that a variable's value may come from: its declaration, for a parameter also the
 * calls of its function, and for a reassigned variable the whole file.
 */
function sourcesOf({ declaration, isConstant }: Variable): Path[] {
  if (!isConstant) return [declaration.root]
  if (declaration.listKey !== 'params') return [declaration]
  const calls = variableHolding(declaration.parentPath!)?.references ?? []
  return [declaration, ...calls.map((callee) => callee.parentPath!)]
}
