// Turns the check's list of a file's uses into sites. A use that no other site stands for is left as it is.
import type { Path } from '../../../syntax/path'
import type { CheckedUse } from '../../../analysis/use'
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
import type { Site, SureSite } from './site'
import { onPattern } from './state-sites'
import { onExpression } from './value-sites'

export function findSites(store: AnalyzedStore, file: AppFile): Site[] {
  const collector = new Collector(store, file)
  // The check meets a member's object before that object's own, and a pattern once for each key.
  for (const path of new Map(
    file.references.storePaths.map((each) => [each.node, each]),
  ).values()) {
    if (path.is('ObjectPattern')) onPattern(collector, path)
    else if (path.is('CallExpression')) onHelper(collector, path)
    onExpression(collector, path)
  }
  onBinders(collector)
  for (const entry of collector.untaken) onUntaken(collector, entry)

  const isRequired = isCommonJs(file)
  const watched = new Set<string>()
  /** Two watchers' strings, as of a state key and of the getter that returns it, may come out the same. */
  function isWatchedTwice(site: SureSite): boolean {
    const rest =
      (site.form === 'state' || site.form === 'getter') &&
      /^[\w$.]*(?=['"]\s*[:(])/.exec(file.source.text.slice(site.span.end, site.span.end + 200))
    const key =
      rest && `${site.module.name}${site.form === 'getter' ? `.${site.member}` : ''}${rest[0]}`
    return !!key && watched.size === watched.add(key).size
  }
  return collector.sites.map((site) => {
    const code =
      site.form === 'left'
        ? undefined
        : file.isShared
          ? 'shared-file'
          : isRequired || isWatchedTwice(site)
            ? 'unusual-form'
            : obstacleAt(store, site)
    return code ? { ...site, form: 'left', code } : site
  })
}

function onUntaken(collector: Collector, entry: CheckedUse): void {
  const { file, store, sites } = collector
  const { use, span, reaches } = entry
  const at = use.path ?? span
  if (use.form === 'binding') return
  if (use.is === 'escape') {
    const { value } = use
    if (value.is === 'state' && store.tree.owning(value).every(({ isLeaf }) => isLeaf)) return
    const code = !use.path ? 'unresolved-import' : value.is === 'state' ? 'whole-state' : 'escape'
    return collector.leave(
      code,
      isVuexValue(value) ? reachOf(collector, value) : store.tree.all,
      at,
    )
  }
  const modules = store.tree.reachedBy(reaches)
  const holder = use.path && (isMember(use.path) ? use.path.get('object') : use.path.parentPath!)
  const state = use.form === 'member' && holder && file.references.of(holder)
  const isLeafState = (path: Path): boolean => {
    const value = file.references.of(path)
    return (
      isVuexValue(value) &&
      value.is === 'state' &&
      store.tree.owning(value).every(({ isLeaf }) => isLeaf)
    )
  }
  let start = use.form === 'call' ? use.path?.get('callee') : holder
  while (start && isMember(start) && isVuexValue(file.references.of(start.get('object'))))
    start = start.get('object')
  const isPassedIn =
    !!start &&
    !!file.references.variableOf(start) &&
    isVuexValue(file.references.of(start)) &&
    !storeOriginOf(file, start) &&
    !isLeafState(start)
  if (state && state.is === 'state' && isLeafState(holder) && !isPassedIn)
    return collector.sure({ form: 'derived' }, store.tree.owning(state), at)

  const isFollowed = use.is === 'lookup' && use.lookup.namespace !== 'any'
  // A module's file that nothing imports was left behind.
  const isLeftBehind =
    !file.parsed.blocks &&
    !store.app.shape.handlers.has(file.path) &&
    use.is === 'lookup' &&
    !store.app.graph.importersOf(file.path).length
  if (!isFollowed && !entry.diagnostic && (!modules.length || isLeftBehind)) return
  const isWrapper = state && state.is === 'tree'
  const codes: [unknown, PlaceCode][] = [
    [entry.diagnostic, 'unknown-name'],
    [!isFollowed, 'unfollowed'],
    [entry.class === 'partial' && use.form !== 'member', 'changing-name'],
    [use.form === 'helper' || isWrapper, 'other-helper'],
    [isPassedIn, 'passed-in'],
  ]
  collector.leave(codes.find(([applies]) => applies)?.[1], modules, at)
  if (use.path) sites.at(-1)!.span = span
}

/** What keeps a site whose names are sure from getting its Pinia store. */
function obstacleAt({ app, root }: AnalyzedStore, site: SureSite): PlaceCode | undefined {
  if (site.form === 'function') {
    const usesThis =
      site.fn.is('ArrowFunctionExpression') && /\bthis\b/.test(site.file.source.slice(site.fn.node))
    if (site.item) return usesThis ? 'unusual-form' : undefined
    return root.isSingleton ? undefined : 'request-store'
  }
  // A compiled binder takes the component's Pinia, which with keys may not be that of its `$store`.
  if (site.form === 'binder') return root.hasKeyedStores ? 'request-store' : undefined
  if (!('origin' in site)) return undefined
  const { origin, path, file, handler } = site
  if (!handler) {
    const hasMembers =
      origin.is === 'template'
        ? canTakeMember(app, file, origin.owner)
        : file.parsed.script.setupPath
    if (file.references.embeddings.has(path.root.node) && !hasMembers) return 'template-member'
    // Dropping the call that makes the store would be a change in itself.
    const isMade = origin.is === 'call' && !origin.isInjected && 'callee' in site.root.node
    if (isMade && !callsBridge(site.root, 'vuexStore')) return 'unusual-form'
  }
  return root.isSingleton || derivedPinia(root, site) ? undefined : 'request-store'
}
