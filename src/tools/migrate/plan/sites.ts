// Decides which sites are rewritten, and which stay on the bridge.
import { addTo, getOrInsert } from '../../../collections'
import type * as t from '../../../syntax/ast'
import type { Path } from '../../../syntax/path'
import { variableOf } from '../../../syntax/values'
import { calleeName } from '../../../syntax/babel'
import { isLoop, identifiersIn } from '../../../syntax/variables'
import type { AppAnalysis } from '../analyze'
import { realParametersOf } from '../analyze/handlers'
import type { VuexModuleNode } from '../analyze/modules'
import { modulesNamedAt, withNested } from '../analyze/reaches-comments'
import type { Site, SiteOf, SureSite } from '../analyze/site'
import { outermostOf } from '../analyze/state-sites'
import type { PlaceCode } from '../reasons'
import { admit } from './imports'
import { moduleFilesOf } from './modules'
import { isUntouched } from './types'
import type { ModuleChoices, Setbacks, SiteChoices } from './types'

type Refused = SiteChoices['refused']

/** A comment can say that these aren't the store at all. */
const DOUBTS: (PlaceCode | undefined)[] = ['unfollowed', 'unresolved-import']
const MAY_OBSERVE: (PlaceCode | undefined)[] = ['subscriber', 'escape', 'unresolved-import']

/** The analysis as the user's `reaches` comments correct it. */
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
    return DOUBTS.includes(site.code) && !named.length
      ? []
      : [{ ...site, modules: withNested(named) }]
  })
  const wrappers = analysis.wrappers.filter(
    ({ file, path }) => modulesNamedAt(file.source, path.node, tree.all)?.length !== 0,
  )
  return { ...analysis, obstacles, sites, wrappers }
}

export const isInMovedCode = (
  { handler, isInVuexHandler }: Site,
  onPinia: Set<VuexModuleNode>,
): boolean => !isInVuexHandler && (!handler || onPinia.has(handler.module))

export function chooseSites(
  analysis: AppAnalysis,
  modules: ModuleChoices,
  setbacks: Setbacks,
): SiteChoices {
  const { app, root, tree, sites, plugins, wrappers } = analysis
  const { onPinia, moving, isAllMoved } = modules
  const left = sites.filter((site) => site.form === 'left')
  const isObserved =
    plugins.length + wrappers.length + app.unreadable.length > 0 ||
    left.some(({ code }) => MAY_OBSERVE.includes(code))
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
    const isHeard = isObserved && (site.form === 'binder' || site.modules.length > 1)
    if (site.form === 'left') refused.set(site, site.code)
    else if (!canMove || isUntouched(setbacks, site.file.path)) refused.set(site, undefined)
    else if (isHeard || ('kind' in site && site.modules.length && wrapped.includes(site.kind)))
      refused.set(site, 'observed')
    else if (site.form === 'state' && replaced.has(site.module) && mayHoldOldState(site))
      refused.set(site, 'replaced-state')
  }
  refuseIncomplete(sites, refused)

  const pending = (): SureSite[] => sites.filter((site) => !refused.has(site)) as SureSite[]
  function needsOf(site: SureSite): string[] {
    const { form, file, modules, handler } = site
    const takesPinia = 'origin' in site && site.origin.is === 'import' && !handler
    const stores = /^(binder|derived)$/.test(form)
      ? []
      : modules.filter((each) => each !== handler?.module)
    const paths = [
      ...(takesPinia ? [app.shape.file, root.pinia.file] : []),
      ...stores.map(({ store }) => store!.file),
    ]
    return paths.filter((path) => path !== file.path)
  }
  const wanted = new Map<string, Set<string>>()
  for (const site of pending())
    for (const path of needsOf(site)) getOrInsert(wanted, site.file.path, () => new Set()).add(path)
  const ownFiles = new Set([
    ...moving.flatMap((each) => moduleFilesOf(analysis, each)),
    ...[...onPinia].map(({ store }) => store!.file),
  ])
  // A module that moves later may want the root's store, which is mostly in the Vuex store's file.
  const mayBecomeCircle = !isAllMoved && !tree.all[0].isEmpty
  const imports = admit(analysis.loadOrder, { wanted, ownFiles, mayBecomeCircle, setbacks })
  for (const site of pending())
    if (!needsOf(site).every((path) => imports.get(site.file.path)?.has(path)))
      refused.set(site, 'load-order')
  refuseIncomplete(sites, refused)
  return { rewritten: pending(), refused, imports, isObserved }
}

/** Whether a site reads a state object that its code was given earlier. A Pinia store always has the newest. */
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

/** A function leaves Vuex's helper, and a member goes, only together with all that reads from it. */
function refuseIncomplete(sites: Site[], refused: Refused): void {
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
  return realParametersOf(fn).slice(0, count).flatMap(identifiersIn).every(isTaken)
}
