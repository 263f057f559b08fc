// The first phase of a migration. It gathers facts about the app, and leaves decisions to `plan`.
import { isFile, isInside } from '../../../project/files'
import { UNKNOWN } from '../../../project/store/types'
import type * as t from '../../../syntax/ast'
import { Texts } from '../../changes/texts'
import { LoadOrder } from '../../changes/verify/load-order'
import { callsIn } from './app'
import type { App, AppFile, Placed } from './app'
import type { AnalyzedStore } from './collector'
import { definitionsOf, handlersOf } from './definition'
import type { Definitions } from './definition'
import type { ModuleHandler } from './handlers'
import type { ModuleTree } from './modules'
import { nameStores } from './names'
import { piniaIdsIn } from './pinias'
import { pluginsOf, wrappersOf } from './plugins'
import type { VuexPlugin, Wrapper } from './plugins'
import { RootStore } from './root'
import type { Site } from './site'
import { findSites } from './sites'
import { testStoresOf } from './tests'

export interface AppAnalysis extends AnalyzedStore, Definitions {
  sites: Site[]
  plugins: VuexPlugin[]
  wrappers: Wrapper[]
  /** The options arguments with which tests create Vuex stores from the app's modules. */
  testStores: Placed[]
  /** The files as they are on disk. */
  texts: Texts
  loadOrder: LoadOrder
}

export function analyzeApp(app: App, tree: ModuleTree, ids: Record<string, string>): AppAnalysis {
  const { graph, shape, project } = app
  const root = new RootStore(app)
  if (root.isVue2) for (const file of app.files) noteDeletedKeys(tree, file)
  const { definitions, obstacles } = definitionsOf(app, tree, root.obstacle)
  nameStores(tree.all, definitions, project.store.reading.pinia, piniaIdsIn(app), ids)

  const handlers = new Map<t.Node, ModuleHandler>()
  for (const handler of [...definitions.values()].flatMap(handlersOf))
    if (handler.fn) handlers.set(handler.fn.path.node, handler)
  const store: AnalyzedStore = { app, root, tree, handlers }
  const sites = app.files
    .filter(({ path }) => !app.foreign.has(path) && !app.testsWithOwnStore.has(path))
    .flatMap((file) => findSites(store, file))

  const texts = new Texts(graph)
  const inFolder = isFile(shape.file)
    ? []
    : graph.contentsOf(graph.root).files.filter((file) => isInside(shape.file, file))
  return {
    ...store,
    definitions,
    obstacles,
    sites,
    plugins: pluginsOf(app, root),
    wrappers: wrappersOf(app, root),
    testStores: testStoresOf(app, tree),
    texts,
    loadOrder: new LoadOrder(texts, [shape.file, ...inFolder]),
  }
}

/** Records the state keys that a file deletes with a call such as `Vue.delete(state, 'key')`. */
function noteDeletedKeys(tree: ModuleTree, file: AppFile): void {
  const { source, references } = file
  if (!/\b(del|delete|unset)\(/.test(source.text)) return
  for (const { path } of callsIn(file, /^(\$?del(ete)?|unset)$/)) {
    const [state, key] = path.list('arguments')
    const value = key && references.of(state)
    for (const module of value?.is === 'state' ? tree.owning(value) : [])
      module.deletedKeys.add(references.nameOf(key).text ?? UNKNOWN)
  }
}
