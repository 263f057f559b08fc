// The second phase of a migration: from what was read, which modules move and which sites are rewritten.
import { addTo, getOrInsert } from '../collections'
import type * as t from '../syntax/ast'
import type { Location } from '../diagnostics/diagnostic'
import type { Path } from '../syntax/path'
import { variableOf } from '../syntax/values'
import { namesIn } from '../syntax/variables'
import { handlersOf } from './analyze'
import type { Analysis } from './analyze'
import { startOf } from './analyze/app'
import type { Definition, Stay } from './analyze/definition'
import { parametersOf } from './analyze/handlers'
import type { Admissions } from './analyze/load-order'
import type { Module } from './analyze/modules'
import type { Site, SiteOf, SureSite } from './analyze/site'
import type { PlaceCode } from './reasons'

export interface Place {
  code: PlaceCode
  location: Location
  modules: Module[]
}

export interface Plan {
  analysis: Analysis
  /** The modules that move now. */
  moving: Definition[]
  /** With those that an earlier run has moved. */
  onPinia: Set<Module>
  stays: Map<Module, Stay[]>
  faulty: Map<string, string>
  /** Whether every module that has anything is on Pinia. */
  isAllMoved: boolean
  /** Whether something may hear the commits and dispatches. */
  isObserved: boolean
  rewritten: SureSite[]
  /** `module member` for each action that some call gives no payload. */
  omitted: Set<string>
  imports: Admissions
  left: Place[]
  uses: { moved: number; left: number }
}

const MAY_OBSERVE: (PlaceCode | undefined)[] = [
  'subscriber',
  'plugin',
  'escape',
  'unresolved-import',
  'unreadable-file',
]

/** `faulty` has the files that must stay as they are, each with its rewrite's error. */
export function decide(analysis: Analysis, asked: Set<Module>, faulty: Map<string, string>): Plan {
  const { app, root, tree, definitions, sites, places, loadOrder } = analysis
  const stays = new Map(analysis.stays)
  for (const definition of definitions.values()) {
    const fault = filesOf(analysis, definition).find((path) => faulty.has(path))
    if (fault) stays.set(definition.module, [{ cause: 'fault', location: startOf(fault) }])
  }
  const moving = [...definitions.values()].filter(
    ({ module }) => asked.has(module) && !stays.has(module),
  )
  const onPinia = new Set([
    ...moving.map(({ module }) => module),
    ...tree.all.filter(({ shape, store }) => shape.movedTo && store),
  ])
  const isAllMoved = tree.all.every((module) => module.isEmpty || onPinia.has(module))
  const isInMovedCode = ({ handler, isInVuexHandler }: Site): boolean =>
    !isInVuexHandler && (!handler || onPinia.has(handler.module))
  const isObserved = [...places, ...sites].some(
    (each) => 'code' in each && MAY_OBSERVE.includes(each.code),
  )

  /** By each site that isn't rewritten, why not, if that is its own fault. */
  const refused = new Map<Site, PlaceCode | undefined>()
  for (const site of sites) {
    if (site.form === 'left') refused.set(site, site.code)
    else if (
      faulty.has(site.file.path) ||
      !onPinia.size ||
      !isInMovedCode(site) ||
      !site.modules.every((each) => onPinia.has(each))
    )
      refused.set(site, undefined)
    else if (isObserved && (site.form === 'binder' || site.modules.length > 1))
      refused.set(site, 'observed')
  }
  const pending = (): SureSite[] => sites.filter((site) => !refused.has(site)) as SureSite[]
  refuseIncomplete(sites, refused)

  const wanted = new Map<string, Set<string>>()
  const needsOf = (site: SureSite): string[] => {
    const { form, file, modules, handler } = site
    const takesPinia = 'origin' in site && site.origin.is === 'import' && !handler
    const stores = /^(binder|derived)$/.test(form)
      ? []
      : modules.filter((each) => each !== handler?.module)
    return [
      ...(takesPinia ? [app.shape.file, root.pinia.file] : []),
      ...stores.map(({ store }) => store!.file),
    ].filter((path) => path !== file.path)
  }
  for (const site of pending())
    for (const path of needsOf(site)) getOrInsert(wanted, site.file.path, () => new Set()).add(path)
  const ownFiles = new Set([
    ...moving.flatMap((each) => filesOf(analysis, each)),
    ...[...onPinia].map(({ store }) => store!.file),
  ])
  // A module that moves later may want the root's store, which is mostly in the Vuex store's file.
  const imports = loadOrder.admit(wanted, ownFiles, !isAllMoved && !tree.all[0].isEmpty)
  for (const site of pending())
    if (!needsOf(site).every((path) => imports.get(site.file.path)?.has(path)))
      refused.set(site, 'load-order')
  refuseIncomplete(sites, refused)

  const concerned = (modules: Module[]): Module[] =>
    modules.filter((each) => onPinia.has(each) && (asked.has(each) || isAllMoved))
  const counts = (site: Site): boolean =>
    !site.file.isTest &&
    (isInMovedCode(site) || isAllMoved || !site.handler || asked.has(site.handler.module))
  const listed = sites.flatMap((site) => {
    const code = counts(site) && isInMovedCode(site) && refused.get(site)
    return code
      ? { code, location: site.file.source.locate(site.span.start), modules: site.modules }
      : []
  })
  const faults = [...faulty.keys()].map((path): Place => ({
    code: 'internal-error',
    location: startOf(path),
    modules: tree.all,
  }))
  const left = [
    ...places.filter(({ module }) => !module || onPinia.has(module)),
    ...listed,
    ...faults,
  ]
    .map((place) => ({ ...place, modules: concerned(place.modules) }))
    .filter(({ modules }) => modules.length || (isAllMoved && onPinia.size))

  const uses = countUses(
    sites.filter((each) => counts(each) && concerned(each.modules).length),
    refused,
  )
  const omitted = new Set(
    pending().flatMap((site) =>
      site.form === 'call' && site.path.list('arguments').length < 2
        ? site.targets.map(({ module, member }) => `${module.name} ${member}`)
        : [],
    ),
  )
  return {
    analysis,
    omitted,
    faulty,
    moving,
    onPinia,
    stays,
    isAllMoved,
    isObserved,
    rewritten: pending(),
    imports,
    left,
    uses,
  }
}

/** The files that a module's move has to change. */
function filesOf({ app, root }: Analysis, definition: Definition): string[] {
  const { file, importer, parts } = definition
  const placed = handlersOf(definition).flatMap(({ entry, fn }) => [entry, fn])
  const files = [
    file,
    ...[importer, parts.state, root.config, ...root.ownPinias, ...placed].map((each) => each?.file),
  ]
  return [app.shape.file, ...files.flatMap((each) => each?.path ?? [])]
}

/** A function leaves Vuex's helper, and a member goes, only together with all that reads from it. */
function refuseIncomplete(sites: Site[], refused: Map<Site, PlaceCode | undefined>): void {
  const inner = new Map<t.Node, SureSite[]>()
  const withLeftovers = new Set(sites.filter((site) => refused.has(site)).map(({ file }) => file))
  for (const site of sites as SureSite[]) {
    const fn = 'origin' in site && site.origin.is === 'parameter' && !site.handler && site.origin.fn
    if (fn) addTo(inner, fn.node, site)
    if (site.form === 'member' && withLeftovers.has(site.file)) refused.set(site, 'escape')
  }
  for (const site of sites.filter((each) => each.form === 'function')) {
    const own = inner.get(site.fn.node) ?? []
    if (!refused.has(site) && !own.some((each) => refused.has(each)) && takesAllReads(site, own))
      inner.delete(site.fn.node)
    else refused.set(site, refused.get(site))
  }
  for (const site of [...inner.values()].flat()) refused.set(site, refused.get(site))
}

function takesAllReads({ fn, count }: SiteOf<'function'>, inner: SureSite[]): boolean {
  const sources = inner.filter((site) => 'origin' in site)
  const roots = new Set(sources.map(({ root }) => root.node))
  const takenOut = new Set(sources.map(({ path }) => path.node))
  const isTaken = (id: Path): boolean =>
    !!id.findParent(({ node }) => takenOut.has(node)) ||
    variableOf(id)!.references.every(({ node }) => roots.has(node))
  return parametersOf(fn).slice(0, count).flatMap(namesIn).every(isTaken)
}

/** A read on an alias of some state is never rewritten. It goes the way of what made the alias. */
function countUses(sites: Site[], refused: Map<Site, PlaceCode | undefined>): Plan['uses'] {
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
