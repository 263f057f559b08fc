// Decides which sites are rewritten, and which stay on the bridge.
import { addTo, getOrInsert } from '../../../collections'
import type * as t from '../../../syntax/ast'
import { calleeName } from '../../../syntax/babel'
import type { Path } from '../../../syntax/path'
import { variableOf } from '../../../syntax/values'
import { isLoop, identifiersIn } from '../../../syntax/variables'
import type { AppAnalysis } from '../analyze'
import { realParametersOf } from '../analyze/handlers'
import type { VuexModuleNode } from '../analyze/modules'
import { modulesNamedAt, withNested } from '../analyze/reaches-comments'
import type { Site, SiteOf, RewritableSite } from '../analyze/site'
import { outermostOf } from '../analyze/state-sites'
import type { PlaceCode } from '../reasons'
import { planImports } from './imports'
import { moduleFilesOf } from './modules'
import { isUntouched } from './types'
import type { ModuleChoices, FileRestrictions, SiteChoices } from './types'

type Refused = SiteChoices['refused']

/** The codes of sites that may not use the store at all, which `reaches: none` can dismiss. */
const UNCERTAIN_CODES: (PlaceCode | undefined)[] = ['unfollowed', 'unresolved-import']
/** The codes of sites at which code may subscribe to the store. */
const MAY_OBSERVE: (PlaceCode | undefined)[] = ['subscriber', 'escape', 'unresolved-import']

/** Returns a copy of the analysis with the user's `reaches` comments applied. */
export function withComments(analysis: AppAnalysis): AppAnalysis {
  const { tree, definitions } = analysis
  const obstacles = new Map(Array.from(analysis.obstacles, ([module, all]) => [module, [...all]]))
  const sites = analysis.sites.flatMap((site): Site[] => {
    const { file, span } = site
    const named =
      site.form === 'left' && !file.isTest && modulesNamedAt(file.source, span, tree.all)
    if (!named) return [site]
    for (const module of withNested(named).filter((each) => definitions.has(each)))
      addTo(obstacles, module, { cause: 'named', location: file.source.locate(span.start) })
    return UNCERTAIN_CODES.includes(site.code) && !named.length
      ? []
      : [{ ...site, modules: withNested(named) }]
  })
  const wrappers = analysis.wrappers.filter(
    ({ file, path }) => modulesNamedAt(file.source, path.node, tree.all)?.length !== 0,
  )
  return { ...analysis, obstacles, sites, wrappers }
}

/** Whether a site is outside all handlers, or in one that is converted to Pinia's form. */
export const isInMovedCode = (
  { handler, isInVuexHandler }: Site,
  onPinia: Set<VuexModuleNode>,
): boolean => !isInVuexHandler && (!handler || onPinia.has(handler.module))

export function chooseSites(
  analysis: AppAnalysis,
  modules: ModuleChoices,
  restrictions: FileRestrictions,
): SiteChoices {
  const { app, tree, sites, plugins, wrappers } = analysis
  const isObserved =
    plugins.length + wrappers.length + app.unreadable.length > 0 ||
    sites.some((site) => site.form === 'left' && MAY_OBSERVE.includes(site.code))
  const refused = refuseUnsafe(analysis, modules, restrictions, isObserved)
  refuseIncomplete(sites, refused)

  const pending = (): RewritableSite[] =>
    sites.filter((site) => !refused.has(site)) as RewritableSite[]
  const wanted = new Map<string, Set<string>>()
  for (const site of pending())
    for (const path of filesNeededAt(analysis, site))
      getOrInsert(wanted, site.file.path, () => new Set()).add(path)
  const ownFiles = new Set([
    ...modules.moving.flatMap((each) => moduleFilesOf(analysis, each)),
    ...[...modules.onPinia].map(({ store }) => store!.file),
  ])
  // A module that moves later may import the root's store, which is usually in the Vuex store's
  // file.
  const mayBecomeCircle = !modules.isAllMoved && !tree.all[0].isEmpty
  const imports = planImports(analysis.loadOrder, {
    wanted,
    ownFiles,
    mayBecomeCircle,
    restrictions,
  })
  for (const site of pending())
    if (!filesNeededAt(analysis, site).every((path) => imports.get(site.file.path)?.has(path)))
      refused.set(site, 'load-order')
  refuseIncomplete(sites, refused)
  return { rewritten: pending(), refused, imports, isObserved }
}

/** Returns the sites that can't be rewritten, or whose rewrite could change the app's behaviour. */
function refuseUnsafe(
  { tree, sites, plugins, wrappers }: AppAnalysis,
  { onPinia }: ModuleChoices,
  restrictions: FileRestrictions,
  isObserved: boolean,
): Refused {
  const left = sites.filter((site) => site.form === 'left')
  const hasUnknownPlugin = plugins.some(({ isUnknown }) => isUnknown)
  const wrapped: unknown[] = hasUnknownPlugin
    ? ['mutations', 'actions']
    : wrappers.flatMap(({ kinds }) => kinds)
  const replaced = new Set(
    hasUnknownPlugin ? tree.all : left.flatMap(({ replaces = [] }) => replaces),
  )

  const refused: Refused = new Map()
  for (const site of sites) {
    const canMove =
      onPinia.size &&
      isInMovedCode(site, onPinia) &&
      site.modules.every((each) => onPinia.has(each))
    // After a rewrite, a subscriber would miss a model's `asr/set` commits, and would be notified
    // once for each module that handles a shared name.
    const isSeenByObserver = isObserved && (site.form === 'binder' || site.modules.length > 1)
    if (site.form === 'left') refused.set(site, site.code)
    else if (!canMove || isUntouched(restrictions, site.file.path)) refused.set(site, undefined)
    else if (
      isSeenByObserver ||
      ('kind' in site && site.modules.length && wrapped.includes(site.kind))
    )
      refused.set(site, 'observed')
    else if (site.form === 'state' && replaced.has(site.module) && mayHoldOldState(site))
      refused.set(site, 'replaced-state')
  }
  return refused
}

/** Returns the files that a site's file has to import once the site is rewritten. */
function filesNeededAt({ app, root }: AppAnalysis, site: RewritableSite): string[] {
  const { form, file, modules, handler } = site
  const takesPinia = 'origin' in site && site.origin.is === 'import' && !handler
  const stores =
    form === 'binder' || form === 'derived'
      ? []
      : modules.filter((each) => each !== handler?.module)
  const paths = [
    ...(takesPinia ? [app.shape.file, root.pinia.file] : []),
    ...stores.map(({ store }) => store!.file),
  ]
  return paths.filter((path) => path !== file.path)
}

/**
 * Whether a site may read a state object that was obtained before the state was replaced. The
 * rewritten code would read the current object instead.
 */
function mayHoldOldState({ origin, store, handler, path }: SiteOf<'state'>): boolean {
  if (store || outermostOf(path).listKey === 'params') return false
  if (origin.is !== 'parameter') return true
  if (!handler || handler.kind === 'getters') return false
  const { fn } = origin
  const mayReplace = (each: Path): boolean =>
    each.node.start < path.node.start &&
    (each.is('AwaitExpression') ||
      (each.is('CallExpression') &&
        /commit|dispatch/.test(calleeName(each.node) ?? '') &&
        !path.isInside(each)))
  const isLater =
    path.functionParent?.node !== fn.node ||
    !!path.findParent(({ node }) => isLoop(node) && !!fn.node.async)
  return isLater || fn.ownCode().some(mayReplace)
}

/**
 * Refuses the sites that can only be rewritten together with a refused one. A function in a map
 * helper depends on all reads of its parameters, and they on it. A member that holds the store
 * stays while any site in its file does.
 */
function refuseIncomplete(sites: Site[], refused: Refused): void {
  const inner = new Map<t.Node, RewritableSite[]>()
  const withLeftovers = new Set(sites.filter((site) => refused.has(site)).map(({ file }) => file))
  for (const site of sites as RewritableSite[]) {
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

/** Whether the `inner` sites cover every read of the parameters that the function loses. */
function takesAllReads({ fn, count }: SiteOf<'function'>, inner: RewritableSite[]): boolean {
  const sources = inner.filter((site) => 'origin' in site)
  const roots = new Set(sources.map(({ root }) => root.node))
  const takenOut = new Set(sources.map(({ path }) => path.node))
  const isTaken = (id: Path): boolean =>
    !!id.findParent(({ node }) => takenOut.has(node)) ||
    variableOf(id)!.references.every(({ node }) => roots.has(node))
  return realParametersOf(fn).slice(0, count).flatMap(identifiersIn).every(isTaken)
}
