// Turns the check's list of a file's uses into sites. Any use that isn't recognized as a rewritable
// form is left on the bridge.
import type { Reference } from '../../../analysis/follow/reference'
import type { CheckedUse, Use } from '../../../analysis/use'
import type { Span } from '../../../diagnostics/source'
import type { Path } from '../../../syntax/path'
import { isMember } from '../../../syntax/values'
import type { PlaceCode } from '../reasons'
import { isCommonJs } from './app'
import type { AppFile } from './app'
import { onBinders } from './binder-sites'
import { Collector } from './collector'
import type { AnalyzedStore } from './collector'
import { canTakeMember } from './components'
import { onHelper } from './helper-sites'
import { reachOf } from './member-sites'
import { derivedPinia, isVuexValue, storeOriginOf } from './origins'
import { callsBridge } from './root'
import type { Site, RewritableSite } from './site'
import { onPattern } from './state-sites'
import { onExpression } from './value-sites'

export function findSites(store: AnalyzedStore, file: AppFile): Site[] {
  const collector = new Collector(store, file)
  // `storePaths` may list one node several times, such as a pattern once for each of its keys.
  const paths = new Map(file.references.storePaths.map((each) => [each.node, each]))
  for (const path of paths.values()) {
    if (path.is('ObjectPattern')) onPattern(collector, path)
    else if (path.is('CallExpression')) onHelper(collector, path)
    onExpression(collector, path)
  }
  onBinders(collector)
  for (const entry of collector.untaken) onUntaken(collector, entry)

  const isRequired = isCommonJs(file)
  const watched = new Set<string>()
  function reasonToLeave(site: RewritableSite): PlaceCode | undefined {
    if (file.isShared) return 'shared-file'
    if (isRequired) return 'unusual-form'
    const key = watcherKeyOf(site)
    if (key && watched.has(key)) return 'unusual-form'
    if (key) watched.add(key)
    return obstacleAt(store, site)
  }
  return collector.sites.map((site) => {
    const code = site.form !== 'left' && reasonToLeave(site)
    return code ? { ...site, form: 'left', code } : site
  })
}

/**
 * If a site is in a watcher's key such as `'$store.state.cart.total'`, returns what it will watch
 * on Pinia. A state key and the getter that returns it would become the same key, and one watcher
 * would overwrite the other.
 */
function watcherKeyOf(site: RewritableSite): string | undefined {
  if (site.form !== 'state' && site.form !== 'getter') return undefined
  const following = site.file.source.text.slice(site.span.end, site.span.end + 200)
  // Matches the rest of a quoted key: `.total` in `.total': handler` or in `.total'(value) {`.
  const rest = /^[\w$.]*(?=['"]\s*[:(])/.exec(following)
  if (!rest) return undefined
  return `${site.module.name}${site.form === 'getter' ? `.${site.member}` : ''}${rest[0]}`
}

/** Whether `value` is the state of a module that has no child modules. */
const isLeafState = ({ store }: Collector, value: Reference | undefined): boolean =>
  isVuexValue(value) &&
  value.is === 'state' &&
  store.tree.owning(value).every(({ isLeaf }) => isLeaf)

/** Whether the member chain at `path` starts at a Vuex value that other code has passed in. */
function startsAtPassedValue(collector: Collector, path: Path | undefined): boolean {
  const { file } = collector
  const { references } = file
  let start = path
  while (start && isMember(start) && isVuexValue(references.of(start.get('object'))))
    start = start.get('object')
  return (
    !!start &&
    !!references.variableOf(start) &&
    isVuexValue(references.of(start)) &&
    !storeOriginOf(file, start) &&
    !isLeafState(collector, references.of(start))
  )
}

/** Adds the site for a Vuex value that goes somewhere the analysis can't follow. */
function onEscape(collector: Collector, { value, path }: Use & { is: 'escape' }, span: Span): void {
  const { tree } = collector.store
  // The state of a module without children is the same object on Pinia, so it may go anywhere.
  if (value.is === 'state' && tree.owning(value).every(({ isLeaf }) => isLeaf)) return
  const modules = isVuexValue(value) ? reachOf(collector, value) : tree.all
  if (!path) collector.leave('unresolved-import', modules, span)
  else collector.leave(value.is === 'state' ? 'whole-state' : 'escape', modules, path)
}

/** Handles a use that no site accounts for, mostly by leaving it on the bridge with a reason. */
function onUntaken(collector: Collector, entry: CheckedUse): void {
  const { file, store, sites } = collector
  const { use, span, reaches } = entry
  const at = use.path ?? span
  if (use.form === 'binding') return
  if (use.is === 'escape') return onEscape(collector, use, span)

  const modules = store.tree.reachedBy(reaches)
  const holder = use.path && (isMember(use.path) ? use.path.get('object') : use.path.parentPath!)
  const object = use.form === 'member' && holder ? file.references.of(holder) : undefined
  const isPassedIn = startsAtPassedValue(
    collector,
    use.form === 'call' ? use.path?.get('callee') : holder,
  )
  if (object?.is === 'state' && isLeafState(collector, object) && !isPassedIn)
    return collector.accept({ form: 'derived' }, store.tree.owning(object), at)

  const isFollowed = use.is === 'lookup' && use.lookup.namespace !== 'any'
  // A script that nothing imports is probably an abandoned module, and needs no bridge.
  const isAbandoned =
    !file.parsed.blocks &&
    !store.app.shape.handlers.has(file.path) &&
    use.is === 'lookup' &&
    !store.app.graph.importersOf(file.path).length
  if (!isFollowed && !entry.diagnostic && (!modules.length || isAbandoned)) return
  const codes: [unknown, PlaceCode][] = [
    [entry.diagnostic, 'unknown-name'],
    [!isFollowed, 'unfollowed'],
    [entry.class === 'partial' && use.form !== 'member', 'changing-name'],
    [use.form === 'helper' || object?.is === 'tree', 'other-helper'],
    [isPassedIn, 'passed-in'],
  ]
  collector.leave(codes.find(([applies]) => applies)?.[1], modules, at)
  if (use.path) sites.at(-1)!.span = span
}

const usesThis = (fn: Path): boolean =>
  fn
    .descendants()
    .some(
      (each) =>
        each.is('ThisExpression') || (each.is('JSXIdentifier') && each.node.name === 'this'),
    )

/**
 * Returns the reason why a site of a rewritable form can't get its Pinia store, if there is one.
 */
function obstacleAt({ app, root }: AnalyzedStore, site: RewritableSite): PlaceCode | undefined {
  if (site.form === 'function') {
    if (!site.item) return root.isSingleton ? undefined : 'request-store'
    // A helper's entry becomes a method, which would change an arrow function's `this`.
    return site.fn.is('ArrowFunctionExpression') && usesThis(site.fn) ? 'unusual-form' : undefined
  }
  // A compiled binder uses the component's Pinia, which with keyed stores may not be `$store`'s.
  if (site.form === 'binder') return root.hasKeyedStores ? 'request-store' : undefined
  if (!('origin' in site)) return undefined
  const { origin, path, file, handler } = site
  if (!handler) {
    const hasMembers =
      origin.is === 'template'
        ? canTakeMember(app, file, origin.owner)
        : file.parsed.script.setupPath
    if (file.references.embeddings.has(path.root.node) && !hasMembers) return 'template-member'
    // Rewriting `makeStore().commit(…)` would drop the call, and with it any side effects.
    const isMade = origin.is === 'call' && !origin.isInjected && 'callee' in site.root.node
    if (isMade && !callsBridge(site.root, 'vuexStore')) return 'unusual-form'
  }
  return root.isSingleton || derivedPinia(root, site) ? undefined : 'request-store'
}
