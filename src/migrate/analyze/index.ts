// The first phase of a migration: reads the app, and decides nothing.
import { addTo } from '../../collections'
import type * as t from '../../syntax/ast'
import type { Location } from '../../diagnostics/diagnostic'
import { isFile, isInside } from '../../files'
import { TYPE_KINDS, UNKNOWN } from '../../shape/types'
import { propertyOf } from '../../syntax/values'
import type { PlaceCode } from '../reasons'
import { callsIn, locationOf, startOf } from './app'
import type { App, AppFile, Placed } from './app'
import type { Store } from './collector'
import { definitionOf } from './definition'
import type { Definition, Stay } from './definition'
import type { Handler } from './handlers'
import { LoadOrder } from './load-order'
import type { Module, ModuleTree } from './modules'
import { nameStores } from './names'
import { pluginsOf } from './plugins'
import { modulesNamedAt, withNested } from './reaches-comments'
import { Root, storeCreationsIn } from './root'
import type { Site } from './site'
import { findSites } from './sites'
import { readsOfValue } from './values'

/** A place that is left whatever else is done. It counts only with `module` moved, if that is set. */
export interface FixedPlace {
  code: PlaceCode
  location: Location
  modules: Module[]
  module?: Module
}

export interface Analysis extends Store {
  /** Of the modules that can move. */
  definitions: Map<Module, Definition>
  stays: Map<Module, Stay[]>
  sites: Site[]
  places: FixedPlace[]
  /** The options with which tests make Vuex stores of the app's modules. */
  testStores: Placed[]
  loadOrder: LoadOrder
  /** The modules whose state has to stay one object, made when it was. */
  sharedStates: Set<Module>
}

/** A comment can say that these aren't the store at all. */
const DOUBTS: (PlaceCode | undefined)[] = ['unfollowed', 'unresolved-import']

export function analyze(app: App, tree: ModuleTree, ids: Record<string, string>): Analysis {
  const root = new Root(app)
  const definitions = new Map<Module, Definition>()
  const stays = new Map<Module, Stay[]>()
  const stay = (module: Module, reason: Stay): unknown => addTo(stays, module, reason)
  if (root.isVue2) for (const file of app.files) noteDeletedKeys(tree, file)
  const owners = new Map<t.Node, Module>()
  for (const module of tree.all.filter(({ isEmpty, shape }) => !isEmpty && !shape.movedTo)) {
    const found = root.obstacle ?? definitionOf(app, module)
    if ('cause' in found) stay(module, found)
    else {
      const path = found.options ?? found.file.parsed.script.path
      const twins = owners.has(path.node) ? [owners.get(path.node)!, module] : []
      for (const twin of twins)
        stay(twin, { cause: 'sharedOptions', location: locationOf({ file: found.file, path }) })
      owners.set(path.node, module)
      definitions.set(module, found)
    }
  }
  for (const module of stays.keys()) definitions.delete(module)
  nameStores(tree.all, definitions, app.project.store.reading.pinia, ids)

  const all = [...definitions.values()].flatMap(handlersOf)
  const functions = new Map(
    all.map(({ module, kind, key, fn }) => [
      `${module.name} ${module.store!.members[kind].get(key)}`,
      fn?.path,
    ]),
  )
  const handlers = new Map(
    all.flatMap((handler) =>
      handler.fn ? [[handler.fn.path.node as t.Node, handler] as const] : [],
    ),
  )
  const store: Store = {
    app,
    root,
    tree,
    handlers,
    functionOf: (module, member) => functions.get(`${module.name} ${member}`),
  }
  const sites = app.files
    .filter(({ path }) => !app.foreign.has(path) && !app.testsWithOwnStore.has(path))
    .flatMap((file) => findSites(store, file))
    .flatMap((site): Site[] => {
      const { file, span } = site
      const named =
        site.form === 'left' && !file.isTest && modulesNamedAt(file.source, span, tree.all)
      if (!named) return [site]
      for (const module of withNested(named).filter((each) => definitions.has(each)))
        stay(module, { cause: 'named', location: file.source.locate(span.start) })
      return DOUBTS.includes(site.code) && !named.length
        ? []
        : [{ ...site, modules: withNested(named) }]
    })

  const testStores = findTestStores(app, tree)
  const inFolder = (): string[] =>
    app.graph.sources.map(({ file }) => file).filter((file) => isInside(app.shape.file, file))
  const loadOrder = new LoadOrder(
    app.graph,
    isFile(app.shape.file) ? [app.shape.file] : [app.shape.file, ...inFolder()],
  )
  const sharedStates = new Set(
    [...definitions.values()].flatMap((each) =>
      canMakeStateAnew(store, loadOrder, each) ? [] : each.module,
    ),
  )
  return {
    ...store,
    definitions,
    stays,
    sites,
    places: fixedPlaces(store, definitions, testStores),
    testStores,
    loadOrder,
    sharedStates,
  }
}

/** Whether a function that runs when the store is made gives what the written object did. */
function canMakeStateAnew(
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

export const handlersOf = ({ tables }: Definition): Handler[] =>
  TYPE_KINDS.flatMap((kind) => tables[kind]?.handlers ?? [])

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

function fixedPlaces(
  { app, root, tree }: Store,
  definitions: Map<Module, Definition>,
  testStores: Placed[],
): FixedPlace[] {
  const { shape } = app
  const forAll =
    (code: PlaceCode) =>
    (location: Location): FixedPlace => ({ code, location, modules: tree.all })
  const hasPlugins = shape.hasPlugins || shape.hasPathMethods || shape.plugins.size > 0
  const { options, creation } = root
  const start = creation ? locationOf(creation) : startOf(shape.file)
  const isWrittenOut = options?.path.node.properties.every(({ type }) => type !== 'SpreadElement')
  const plugins = isWrittenOut ? pluginsOf(app, options).map(locationOf) : hasPlugins ? [start] : []
  const own = [...definitions.values()].flatMap((definition) => {
    const { module, file, options, parts, tables } = definition
    const forModule = (code: PlaceCode, placed: Placed): FixedPlace => ({
      code,
      location: locationOf(placed),
      modules: [module],
      module,
    })
    const kept = TYPE_KINDS.filter((kind) => parts[kind] && !tables[kind])
    return [
      ...kept.map((kind) =>
        forModule(
          'vuex-table',
          options ? { file, path: propertyOf(options, kind)! } : parts[kind]!,
        ),
      ),
      ...handlersOf(definition).flatMap(({ fn, entry }) =>
        fn ? [] : forModule('wrapped-handler', entry),
      ),
    ]
  })
  return [
    ...own,
    ...plugins.map(forAll('plugin')),
    ...app.unreadable.map(forAll('unreadable-file')),
    ...testStores.map(locationOf).map(forAll('test-store')),
    ...(shape.framework && !root.isFolder ? [forAll('framework')(start)] : []),
  ]
}

/** A test's store counts if the test imports a file that holds or hands on a module's options. */
function findTestStores(app: App, tree: ModuleTree): Placed[] {
  const { graph, shape } = app
  const files = new Set(tree.all.flatMap((module) => module.store?.file ?? []))
  for (const path of files)
    for (const each of graph.importersOf(path))
      if (!each.endsWith('.vue') && /\bmodules\b|store/i.test(each + graph.files.textOf(each)))
        files.add(each)
  const found: Placed[] = []
  for (const file of [...app.testsWithOwnStore].flatMap((path) => app.fileAt(path) ?? [])) {
    const takesModule = graph.requestsOf(file.known).some(({ request, names }) => {
      const target = graph.resolver.file(request, file.path) ?? ''
      return (
        files.has(target) &&
        names.some((name) => !/^use[A-Z]|^[A-Z_]+$/.test(name)) &&
        (target !== shape.file || !names.includes('default'))
      )
    })
    for (const { path } of takesModule ? storeCreationsIn(file) : [])
      found.push(
        ...path
          .list('arguments')
          .slice(0, 1)
          .map((options) => ({ file, path: options })),
      )
  }
  return found
}
