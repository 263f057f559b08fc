// Decides how one file's sites are rewritten.
import { addTo, getOrInsert, groupBy } from '../../../collections'
import type * as t from '../../../syntax/ast'
import { keyName } from '../../../syntax/babel'
import { isMember, returnsOf, variableOf } from '../../../syntax/values'
import type { AppFile } from '../analyze/app'
import { realParametersOf } from '../analyze/handlers'
import type { SiteOf, StatePart, RewritableSite } from '../analyze/site'
import { outermostOf } from '../analyze/state-sites'
import { planAccesses } from './access'
import type { Choices, FilePlan, HelperEntry } from './types'

export function planFile(choices: Choices, file: AppFile, given: RewritableSite[]): FilePlan {
  const sites = withPlainReads(given)
  const gone = new Set(sites.flatMap((site) => ('root' in site && site.root?.node) || []))
  const ownReads = new Set(sites.filter((site) => readsOwnParameter(site, gone)))
  const others = sites.filter((site) => 'origin' in site).filter((site) => !ownReads.has(site))
  const parts = others
    .filter((site) => site.form === 'state' || site.form === 'getter')
    .filter(({ path }) => path.is('ObjectPattern') || path.is('ObjectProperty'))
  return {
    sites,
    gone,
    ownReads,
    patterns: groupBy(parts, ({ path }) => outermostOf(path).node),
    takenOut: new Set(parts.map(({ path }) => path.node)),
    helpers: planHelpers(choices, file, sites),
    ...planAccesses(choices, file, others),
  }
}

/** Whether a site's keys can be read straight from the Pinia store, without `$state`. */
export const isDeclared = ({ module, keys }: StatePart): boolean =>
  !!keys?.every((key) => module.declares(key))

/** Whether a site reads a getter's `state` parameter in a way that works on Pinia too. */
function readsOwnParameter(site: RewritableSite, gone: Set<t.Node>): boolean {
  const { handler } = site
  if (site.form !== 'state' || handler?.kind !== 'getters' || handler.module !== site.module)
    return false
  const [first] = realParametersOf(handler.fn!.path)
  if (first?.node === site.path.node) return isDeclared(site)
  const variable = variableOf(site.path)
  return (
    !!variable &&
    variable.id.node === first?.node &&
    variable.references.every(({ node }) => gone.has(node))
  )
}

/**
 * Turns a `mapState` function that only reads one name, such as `(state) => state.cart.count`, into
 * a plain entry that Pinia's helper can map.
 */
function withPlainReads(sites: RewritableSite[]): RewritableSite[] {
  const byResult = new Map<t.Node, SiteOf<'state' | 'getter'>>()
  for (const site of sites) {
    if (site.form === 'getter') byResult.set(site.path.node, site)
    else if (site.form === 'state')
      byResult.set(
        site.keys && isMember(site.path.parentPath!) ? site.path.parent : site.path.node,
        site,
      )
  }
  const absorbed = new Set<RewritableSite>()
  const changed = sites.map((site): RewritableSite => {
    if (site.form !== 'function' || site.kind !== 'state' || !site.item) return site
    const { fn, item, call, list, kind } = site
    const isShort =
      !fn.node.async && (fn.node.body.type !== 'BlockStatement' || fn.node.body.body.length === 1)
    const read =
      isShort &&
      realParametersOf(fn).every((each) => each.is('Identifier')) &&
      byResult.get(returnsOf(fn)[0]?.node)
    const name = keyName(item.node)
    if (!read || read.origin.is !== 'parameter' || !name) return site
    absorbed.add(read)
    const what = read.form === 'state' ? { state: read } : { targets: [read] }
    return { ...site, form: 'mapped', call, list: list!, kind, item, name, ...what }
  })
  return changed.filter((site) => !absorbed.has(site))
}

function planHelpers(
  { analysis, imports }: Choices,
  file: AppFile,
  sites: RewritableSite[],
): FilePlan['helpers'] {
  const helpers = new Map<t.Node, HelperEntry[]>()
  const keysByObject = new Map<t.Node, Set<string | undefined>>()
  function canMap({ state, targets = [], item }: SiteOf<'mapped'>): boolean {
    if (!item) return true
    const { store } = state?.module ?? targets[0].module
    // A helper needs the store's function at load time, when an import cycle may not have set it.
    const isReady = !!imports.get(file.path)?.get(store!.file)?.isReady
    return (
      analysis.root.canUseHelpers &&
      isReady &&
      targets.length < 2 &&
      (!state?.keys || isDeclared(state))
    )
  }
  // A helper may map a name twice, but linters and TypeScript refuse a duplicate key in an object.
  function isKeyTaken(site: HelperEntry['site']): boolean {
    const { node } =
      site.call.parent.type === 'SpreadElement' ? site.call.parentPath!.parentPath! : site.call
    const keys = getOrInsert(
      keysByObject,
      node,
      () => new Set(node.type === 'ObjectExpression' ? node.properties.map(keyName) : []),
    )
    const key = site.form === 'mapped' ? site.name : keyName(site.item!.node)
    const isTaken = keys.has(key)
    keys.add(key)
    return isTaken
  }
  for (const site of sites) {
    if ((site.form !== 'mapped' && site.form !== 'function') || !site.list) continue
    if (site.form === 'mapped' && canMap(site))
      addTo(helpers, site.call.node, { site, becomes: 'mapped' })
    else
      addTo(helpers, site.call.node, {
        site,
        becomes: isKeyTaken(site) ? 'spread member' : 'member',
      })
  }
  return helpers
}
