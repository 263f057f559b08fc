// The last phase of a migration. It removes the bridge and the Vuex store, provided that a second,
// simpler search finds nothing that needs them.
import { BRIDGE_FILE } from '../../../project/files'
import { scopeOf } from '../../../syntax/scope'
import type { Texts } from '../../changes/texts'
import { modulesNamedAt } from '../analyze/reaches-comments'
import type { MigrationPlan, Remnant } from '../plan/types'
import { DeadCode } from './dead-code'
import { holdersOfBridge } from './holders'
import { remnantsIn } from './remnants'
import { BridgeRemoval } from './remove-bridge'
import { hydrationsIn } from './start'

/** Returns the texts with Vuex removed, or else the places that still need Vuex. */
export function withoutBridge(plan: MigrationPlan, bridged: Texts): Texts | Remnant[] {
  const { app, tree, texts: original } = plan.analysis
  const { graph } = app
  const texts = bridged.copy()
  const leftovers = new BridgeRemoval(plan, texts).run()
  const own = new Set([app.shape.file, ...[...plan.onPinia].map(({ store }) => store!.file)])
  const isStale = (file: string, request: string): boolean =>
    request === 'vuex' ||
    BRIDGE_FILE.test(request) ||
    own.has(graph.resolver.file(request, file) ?? '')
  const importers = [...own].flatMap((path) => graph.importersOf(path, { withTests: true }))
  const candidates = [
    ...texts.changed.keys(),
    ...importers,
    ...graph.search(/['"]vuex['"]|vuex-bridge/),
  ]
  new DeadCode(texts, plan, isStale).removeFrom(
    candidates.filter((path) => !app.foreign.has(path) && !app.testsWithOwnStore.has(path)),
  )

  for (const path of new Set([...texts.changed.keys(), ...graph.search(/\bmapPinia/)]))
    restoreHelperNames(texts, path)

  const found = [...leftovers, ...remnantsIn(plan, texts).map((location) => ({ location, texts }))]
  // If other places need Vuex, they may be the only reason why the forwarding modules are left.
  const places = [...found, ...holdersOfBridge(bridged, texts, found.length > 0)]
  const hydrations = hydrationsIn(graph).filter(
    ({ source, start }) => modulesNamedAt(source, { start, end: start }, tree.all)?.length !== 0,
  )
  const remnants: Remnant[] = [
    ...places.map((place) => ({ ...place, code: 'still-vuex' as const })),
    ...hydrations.map(({ source, start }) => ({
      code: 'hydration' as const,
      location: source.locate(start),
      texts: original,
    })),
  ]
  return remnants.length ? remnants : texts
}

/** Renames `mapPiniaState` and `mapPiniaActions` back once Vuex's helpers have left the file. */
function restoreHelperNames(texts: Texts, path: string): void {
  if (!texts.textOf(path).includes(' as mapPinia')) return
  const draft = texts.draftOf(path)
  const scope = scopeOf(draft.parsed.script.path)
  for (const name of ['mapState', 'mapActions']) {
    const variable = scope.find(name.replace('map', 'mapPinia'))
    const isFree = variable?.references.every((use) => !scopeOf(use).find(name))
    if (!variable?.isImport || !isFree) continue
    for (const { node } of [variable.declaration, ...variable.references]) draft.replace(node, name)
  }
  texts.apply(draft)
}
