// The last phase of a migration: takes the bridge out, if a second, plainer reading finds no use for it.
import type { Location } from '../../diagnostics/diagnostic'
import { startOf } from '../analyze/app'
import type { Plan } from '../decide'
import { relocate } from '../relocate'
import type { Texts } from '../texts'
import { DeadCode } from './dead-code'
import { remnantsIn } from './remnants'
import { BridgeRemoval } from './remove-bridge'
import { ExportUses } from './unused'

/** The texts without Vuex, or else the places in `bridged` that still need it. */
export function withoutBridge(plan: Plan, bridged: Texts): Texts | Location[] {
  const { app, loadOrder } = plan.analysis
  const { graph } = app
  const texts = bridged.copy()
  const removal = new BridgeRemoval(plan, texts)
  removal.run()
  const own = new Set([app.shape.file, ...[...plan.onPinia].map(({ store }) => store!.file)])
  const isStale = (file: string, request: string): boolean =>
    request === 'vuex' || own.has(graph.resolver.file(request, file) ?? '')
  const importers = [...own].flatMap((path) => graph.importersOf(path, { withTests: true }))
  const candidates = [...texts.changed.keys(), ...importers, ...graph.search(/['"]vuex['"]/)]
  new DeadCode(texts, loadOrder, isStale).removeFrom(
    candidates.filter((path) => !app.foreign.has(path) && !app.testsWithOwnStore.has(path)),
  )

  const remnants = remnantsIn(plan, texts).map((location) =>
    relocate(location, texts.textOf(location.file), bridged.textOf(location.file)),
  )
  const exports = new ExportUses(texts)
  const broken = removal.leftovers.length
    ? []
    : exports.importersOfLost(app.shape.file).map(startOf)
  const places = [...removal.leftovers, ...remnants, ...broken]
  return places.length ? places : texts
}
