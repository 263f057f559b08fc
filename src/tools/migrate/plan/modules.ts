// Decides which modules move, and whether each state object can become a state function.
import { hasVersion } from '../../../project/files/packages'
import { changesNothing, isDeterministic, touchesOf } from '../../changes/effects'
import type { AppAnalysis } from '../analyze'
import { locationOf, startOf } from '../analyze/app'
import { handlersOf } from '../analyze/definition'
import type { ModuleDefinition } from '../analyze/definition'
import type { VuexModuleNode } from '../analyze/modules'
import type { Site } from '../analyze/site'
import { readsOfValue } from '../analyze/values'
import { isUntouched } from './types'
import type { ModuleChoices, FileRestrictions } from './types'

export function chooseModules(
  analysis: AppAnalysis,
  asked: Set<VuexModuleNode>,
  restrictions: FileRestrictions,
): ModuleChoices {
  const { app, tree, definitions, texts } = analysis
  const stays = new Map(analysis.obstacles)
  // Vuex 4.0 reruns a getter at each read, while Pinia caches it until the state changes.
  const hasNoCache = hasVersion('vuex', app.project.root, /^[~^]?4\.0\./)
  for (const definition of definitions.values()) {
    const { module } = definition
    const failed = moduleFilesOf(analysis, definition).find((path) =>
      isUntouched(restrictions, path),
    )
    if (failed) stays.set(module, [{ cause: 'fault', location: startOf(failed) }])
    const getters = (hasNoCache && definition.tables.getters?.handlers) || []
    const uncacheable = getters.find(
      ({ fn }) => !fn || !isDeterministic(texts, fn.file.path, fn.path),
    )
    if (uncacheable)
      stays.set(module, [{ cause: 'uncachedGetter', location: locationOf(uncacheable.entry) }])
  }
  const isOnPinia = (module: VuexModuleNode): boolean =>
    module.shape.movedTo
      ? !!module.store
      : definitions.has(module) && asked.has(module) && !stays.has(module)
  if (hasNoCache) keepReadersOfVuexGetters(analysis, stays, isOnPinia)
  return {
    moving: [...definitions.values()].filter(({ module }) => isOnPinia(module)),
    onPinia: new Set(tree.all.filter(isOnPinia)),
    stays,
    isAllMoved: tree.all.every((module) => module.isEmpty || isOnPinia(module)),
  }
}

/**
 * Adds to `stays` each module with a getter that may read one which stays on Vuex 4.0, as Pinia
 * would cache that result. Every such module can affect others, so this repeats until none is left.
 */
function keepReadersOfVuexGetters(
  { sites }: AppAnalysis,
  stays: ModuleChoices['stays'],
  isOnPinia: (module: VuexModuleNode) => boolean,
): void {
  const inGetters = sites.filter(({ handler }) => handler?.kind === 'getters')
  const mayReadVuexGetter = (site: Site): boolean =>
    site.form === 'left'
      ? site.code !== 'whole-state'
      : site.form === 'getter' && !isOnPinia(site.module)
  for (;;) {
    const site = inGetters.find(
      (each) => isOnPinia(each.handler!.module) && mayReadVuexGetter(each),
    )
    if (!site) return
    const location = site.file.source.locate(site.span.start)
    stays.set(site.handler!.module, [{ cause: 'uncachedGetter', location }])
  }
}

/** Returns the files that have to change for a module to move. */
export function moduleFilesOf({ app, root }: AppAnalysis, definition: ModuleDefinition): string[] {
  const { file, importer, parts } = definition
  const placed = handlersOf(definition).flatMap(({ entry, fn }) => [entry, fn])
  const others = [importer, parts.state, root.config, ...root.ownPinias, ...placed]
  return [app.shape.file, file.path, ...others.flatMap((each) => each?.file.path ?? [])]
}

export const sharedStatesOf = (
  analysis: AppAnalysis,
  moving: ModuleDefinition[],
): Set<VuexModuleNode> =>
  new Set(
    moving.filter((each) => !canWrapStateInFunction(analysis, each)).map(({ module }) => module),
  )

/**
 * Whether a state object can be wrapped in a function, which runs later, when the store is created.
 * That needs an object that no other code uses, and that has the same value by then.
 */
function canWrapStateInFunction(
  { app, root, texts, loadOrder }: AppAnalysis,
  { module, parts: { state } }: ModuleDefinition,
): boolean {
  if (!state || module.shape.hasStateFunction) return true
  const { file, path, holders } = state
  if (!/^(Object|Call)Expression$/.test(path.node.type)) return false
  const isTested = (each: string): boolean =>
    app.graph.isTest(each) && /\bstate\b[^\n]*\bfrom\b/i.test(app.graph.textOf(each))
  const isShared = (): boolean =>
    readsOfValue(app, state).length > 1 || app.graph.possibleImportersOf(file.path).some(isTested)
  if (holders.length && isShared()) return false
  if (root.isFolder) return true
  if (!root.isSingleton) return !holders.length && !!path.functionParent
  if (!changesNothing(texts, file.path, path)) return false
  if (file === root.creation!.file && path.isInside(root.creation!.path)) return true

  // No file that loads from the module's up to the store's may modify anything that the state
  // reads.
  const reads = [...touchesOf(texts, file.path, path).keys()]
  const inStore = reads.length ? [...loadOrder.walk(loadOrder.storeFiles).positions.keys()] : []
  return loadOrder.runs.every(({ positions }) =>
    inStore
      .filter((each) => positions.get(each)! >= (positions.get(file.path) ?? 0))
      .every((each) => !reads.some((name) => loadOrder.touchesOf(each).get(name))),
  )
}
