// Lists the places that still need the bridge, and counts the uses.
import type { Location } from '../../../diagnostics/diagnostic'
import { TYPE_KINDS } from '../../../project/store/types'
import { keyName } from '../../../syntax/babel'
import { propertyOf } from '../../../syntax/values'
import { otherFilesOf } from '../../changes/other-files'
import type { AppAnalysis } from '../analyze'
import { locationOf, startOf } from '../analyze/app'
import type { Placed } from '../analyze/app'
import { handlersOf } from '../analyze/definition'
import type { ModuleDefinition } from '../analyze/definition'
import type { VuexModuleNode } from '../analyze/modules'
import { callsBridge } from '../analyze/root'
import type { Site } from '../analyze/site'
import type { PlaceCode } from '../reasons'
import { isInMovedCode } from './sites'
import type { Choices, BridgeUse, MigrationPlan } from './types'

/** Filters `modules` down to those that the report covers: the moved ones that were asked for. */
const concerned = (
  { onPinia, asked, isAllMoved }: Choices,
  modules: VuexModuleNode[],
): VuexModuleNode[] =>
  modules.filter((each) => onPinia.has(each) && (asked.has(each) || isAllMoved))

/**
 * Whether the report covers a site. It omits those in tests and in modules that weren't asked for.
 */
const counts = ({ onPinia, asked, isAllMoved }: Choices, site: Site): boolean =>
  !site.file.isTest &&
  (isInMovedCode(site, onPinia) || isAllMoved || !site.handler || asked.has(site.handler.module))

export function placesLeft(choices: Choices): BridgeUse[] {
  const { analysis, refused, onPinia, isAllMoved, restrictions } = choices
  const { app, root, tree, plugins, wrappers, testStores } = analysis
  const forAll = (code: PlaceCode, locations: Location[]): BridgeUse[] =>
    locations.map((location) => ({ code, location, modules: tree.all }))
  const unreadable = onPinia.size ? otherFilesOf(app.graph).unreadable.map(startOf) : []
  const isInFramework = app.shape.framework && !root.isFolder
  return [
    ...keptByModules(choices),
    ...forAll(
      'plugin',
      plugins.map(({ location }) => location),
    ),
    ...forAll('wrapper', wrappers.map(locationOf)),
    ...forAll('unreadable-file', [...app.unreadable, ...unreadable]),
    ...forAll('test-store', testStores.map(locationOf)),
    ...forAll(
      'framework',
      isInFramework ? [root.creation ? locationOf(root.creation) : startOf(app.shape.file)] : [],
    ),
    ...[...refused].flatMap(([site, code]) =>
      code && counts(choices, site) && isInMovedCode(site, onPinia)
        ? { code, location: site.file.source.locate(site.span.start), modules: site.modules }
        : [],
    ),
    ...[...restrictions].flatMap(([path, { level, code }]) =>
      level === 'untouched' ? forAll(code, [startOf(path)]) : [],
    ),
  ]
    .map((place) => ({ ...place, modules: concerned(choices, place.modules) }))
    .filter(({ modules }) => modules.length || (isAllMoved && onPinia.size))
}

/** Lists the handlers and tables of moved modules that keep Vuex's form. */
function keptByModules({ analysis, moving }: Choices): BridgeUse[] {
  return [...moving.flatMap(keptByThisRun), ...keptByEarlierRuns(analysis)]
}

const bridgeUseAt = (code: PlaceCode, placed: Placed, modules: VuexModuleNode[]): BridgeUse => ({
  code,
  location: locationOf(placed),
  modules,
})

function keptByThisRun(definition: ModuleDefinition): BridgeUse[] {
  const { module, file, options, parts, tables } = definition
  const keptTables = TYPE_KINDS.filter((kind) => parts[kind] && !tables[kind]).map((kind) =>
    options ? { file, path: propertyOf(options, kind)! } : parts[kind]!,
  )
  const wrapped = handlersOf(definition).filter(({ fn }) => !fn)
  return [
    ...keptTables.map((table) => bridgeUseAt('vuex-table', table, [module])),
    ...wrapped.map(({ entry }) => bridgeUseAt('wrapped-handler', entry, [module])),
  ]
}

/** Finds calls such as `vuexAction(…)`, and tables in `bridged(…)` that aren't lists of names. */
function keptByEarlierRuns({ app, tree }: AppAnalysis): BridgeUse[] {
  return app.graph
    .search(/vuex-bridge/)
    .flatMap((path) => app.fileAt(path) ?? [])
    .flatMap((file) => {
      const modules = tree.all.filter(({ store }) => store?.file === file.path)
      return file.parsed.script.path.descendants('CallExpression').flatMap((call) => {
        if (['vuexGetter', 'vuexMutation', 'vuexAction'].some((name) => callsBridge(call, name)))
          return bridgeUseAt('wrapped-handler', { file, path: call }, modules)
        const [, options] = callsBridge(call, 'bridged') ? call.list('arguments') : []
        return (options?.is('ObjectExpression') ? options.list('properties') : [])
          .filter(
            (each) =>
              /^(getters|mutations|actions)$/.test(keyName(each.node) ?? '') &&
              !each.get('value').is('ArrayExpression'),
          )
          .map((path) => bridgeUseAt('vuex-table', { file, path }, modules))
      })
    })
}

/**
 * Counts the moved and the remaining uses. A read through a variable that holds a module's state is
 * never edited itself. It counts as remaining if its file still gets that state from Vuex.
 */
export function countUses(choices: Choices): MigrationPlan['uses'] {
  const { refused } = choices
  const sites = choices.analysis.sites.filter(
    (each) => counts(choices, each) && concerned(choices, each.modules).length,
  )
  const keysOf = ({ file, modules }: Site): string[] =>
    modules.map(({ name }) => `${file.path} ${name}`)
  const takesState = (site: Site): boolean =>
    site.form === 'state' || site.form === 'mapped' || refused.get(site) === 'whole-state'
  const onVuex = new Set(
    sites.filter((site) => refused.has(site) && takesState(site)).flatMap(keysOf),
  )
  const isAnyRewritten = sites.some((site) => site.form !== 'derived' && !refused.has(site))
  const uses = { moved: 0, left: 0 }
  for (const site of sites) {
    const isAliasLeft = site.form === 'derived' && (!isAnyRewritten || onVuex.has(keysOf(site)[0]))
    uses[refused.has(site) || isAliasLeft ? 'left' : 'moved'] += site.uses
  }
  return uses
}
