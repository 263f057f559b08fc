// The last phase of a migration: takes the bridge out, if a second, plainer reading finds no use for it.
import { BRIDGE_FILE } from '../../files'
import type { Remnant } from '../move'
import type { Plan } from '../plan/types'
import type { Texts } from '../../changes/texts'
import { DeadCode } from './dead-code'
import { holdersOfBridge } from './holders'
import { remnantsIn } from './remnants'
import { BridgeRemoval } from './remove-bridge'

/** The texts without Vuex, or else the places that still need it. */
export function withoutBridge(plan: Plan, bridged: Texts): Texts | Remnant[] {
  const { app } = plan.analysis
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

  const found = [...leftovers, ...remnantsIn(plan, texts).map((location) => ({ location, texts }))]
  // While other places are left, the forwarding modules may be there only because of those.
  const places = [...found, ...holdersOfBridge(bridged, texts, found.length > 0)]
  return places.length ? places.map((place) => ({ ...place, code: 'still-vuex' })) : texts
}
