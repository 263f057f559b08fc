// Decides which modules move, and what becomes of their states.
import { hasVersion } from '../../../project/files/packages'
import type { AppAnalysis } from '../analyze'
import { locationOf, startOf } from '../analyze/app'
import { handlersOf } from '../analyze/definition'
import type { ModuleDefinition } from '../analyze/definition'
import type { VuexModuleNode } from '../analyze/modules'
import { readsOfValue } from '../analyze/values'
import { changesNothing, isSteady, touchesOf } from '../../changes/effects'
import { isUntouched } from './types'
import type { ModuleChoices, Setbacks } from './types'

export function chooseModules(
  analysis: AppAnalysis,
  asked: Set<VuexModuleNode>,
  setbacks: Setbacks,
): ModuleChoices {
  const { app, tree, definitions, sites, texts } = analysis
  const stays = new Map(analysis.obstacles)
  // Vuex 4.0 runs a getter at each read, and Pinia only after a change of the state.
  const hasNoCache = hasVersion('vuex', app.project.root, /^[~^]?4\.0\./)
  for (const definition of definitions.values()) {
    const { module } = definition
    const failed = moduleFilesOf(analysis, definition).find((path) => isUntouched(setbacks, path))
    if (failed) stays.set(module, [{ cause: 'fault', location: startOf(failed) }])
    const getters = (hasNoCache && definition.tables.getters?.handlers) || []
    const unsteady = getters.find(({ fn }) => !fn || !isSteady(texts, fn.file.path, fn.path))
    if (unsteady)
      stays.set(module, [{ cause: 'uncachedGetter', location: locationOf(unsteady.entry) }])
  }
  const isOnPinia = (module: VuexModuleNode): boolean =>
    module.shape.movedTo
      ? !!module.store
      : definitions.has(module) && asked.has(module) && !stays.has(module)

  // A getter that reads one which stays on Vuex 4.0 would cache that too.
  const inGetters = hasNoCache ? sites.filter(({ handler }) => handler?.kind === 'getters') : []
  for (;;) {
    const site = inGetters.find(
      (each) =>
        isOnPinia(each.handler!.module) &&
        (each.form === 'left'
          ? each.code !== 'whole-state'
          : each.form === 'getter' && !isOnPinia(each.module)),
    )
    if (!site) break
    stays.set(site.handler!.module, [
      { cause: 'uncachedGetter', location: site.file.source.locate(site.span.start) },
    ])
  }
  return {
    moving: [...definitions.values()].filter(({ module }) => isOnPinia(module)),
    onPinia: new Set(tree.all.filter(isOnPinia)),
    stays,
    isAllMoved: tree.all.every((module) => module.isEmpty || isOnPinia(module)),
  }
}

/** The files that a module's move has to change. */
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
  new Set(moving.filter((each) => !canMakeStateAnew(analysis, each)).map(({ module }) => module))

/** Whether a function that runs when the store is made gives what the written object did. */
function canMakeStateAnew(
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

  // No file that loads between the module's and the store's may change what the state reads.
  const reads = [...touchesOf(texts, file.path, path).keys()]
  const inStore = reads.length ? [...loadOrder.walk(loadOrder.storeFiles).positions.keys()] : []
  return loadOrder.runs.every(({ positions }) =>
    inStore
      .filter((each) => positions.get(each)! >= (positions.get(file.path) ?? 0))
      .every((each) => !reads.some((name) => loadOrder.touchesOf(each).get(name))),
  )
}
