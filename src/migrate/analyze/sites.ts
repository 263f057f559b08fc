// Lists a file's sites. Each of the check's uses that no other site stands for is left as it is.
import { keyName } from '../../syntax/babel'
import type { Entry } from '../../check/use'
import { isMember } from '../../syntax/values'
import type { PlaceCode } from '../reasons'
import { isCommonJs } from './app'
import type { AppFile } from './app'
import { onBinders } from './binder-sites'
import { Collector } from './collector'
import type { Store } from './collector'
import { canTakeMember } from './components'
import { onHelper } from './helper-sites'
import { reachOf } from './member-sites'
import { isVuexValue } from './origins'
import { callsBridge } from './root'
import type { Site, SureSite } from './site'
import { onPattern } from './state-sites'
import { onExpression } from './value-sites'

export function findSites(store: Store, file: AppFile): Site[] {
  const collector = new Collector(store, file)
  for (const program of file.references.programs) {
    program.walk((path) => {
      if (/^(ImportDeclaration|TS(Interface|TypeAlias))/.test(path.node.type)) return false
      if (path.is('ObjectPattern')) return onPattern(collector, path)
      if (path.is('CallExpression')) onHelper(collector, path)
      onExpression(collector, path)
      if (!store.root.hasBridge || !path.is('CallExpression')) return
      // What an earlier run has left.
      if (['vuexGetter', 'vuexMutation', 'vuexAction'].some((name) => callsBridge(path, name)))
        collector.leave(
          'wrapped-handler',
          store.tree.all.filter((module) => module.store?.file === file.path),
          path,
        )
      const [, options] = callsBridge(path, 'bridged') ? path.list('arguments') : []
      for (const property of options?.is('ObjectExpression') ? options.list('properties') : []) {
        const isTable = /^(getters|mutations|actions)$/.test(keyName(property.node) ?? '')
        if (isTable && !property.get('value').is('ArrayExpression'))
          collector.leave(
            'vuex-table',
            store.tree.all.filter((module) => module.store?.file === file.path),
            property,
          )
      }
    })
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

function onUntaken(collector: Collector, entry: Entry): void {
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
  const isDerived =
    state &&
    state.is === 'state' &&
    isVuexValue(state) &&
    store.tree.owning(state).every(({ isLeaf }) => isLeaf)
  if (isDerived) return collector.sure({ form: 'derived' }, store.tree.owning(state), at)

  const isFollowed = use.is === 'lookup' && use.lookup.namespace !== 'any'
  // A module's file that nothing imports was left behind.
  const isLeftBehind =
    !file.parsed.blocks &&
    !store.app.shape.handlers.has(file.path) &&
    use.is === 'lookup' &&
    !store.app.graph.importersOf(file.path).length
  if (!isFollowed && !entry.diagnostic && (!modules.length || isLeftBehind)) return
  const isWrapper = state && state.is === 'tree'
  const code: PlaceCode | undefined = entry.diagnostic
    ? 'unknown-name'
    : !isFollowed
      ? 'unfollowed'
      : entry.class === 'partial' && use.form !== 'member'
        ? 'changing-name'
        : use.form === 'helper' || isWrapper
          ? 'other-helper'
          : undefined
  collector.leave(code, modules, at)
  if (use.path) sites.at(-1)!.span = span
}

/** What keeps a site whose names are sure from getting its Pinia store. */
function obstacleAt({ app, root }: Store, site: SureSite): PlaceCode | undefined {
  if (site.form === 'function') {
    const usesThis =
      site.fn.is('ArrowFunctionExpression') && /\bthis\b/.test(site.file.source.slice(site.fn.node))
    return site.item && usesThis
      ? 'unusual-form'
      : !root.isSingleton && !site.item
        ? 'request-store'
        : undefined
  }
  if (!('origin' in site) || site.handler) return undefined
  const { origin, store, path, file } = site
  const isMarkup = file.references.embeddings.has(path.root.node)
  if (origin.is === 'template')
    return canTakeMember(app, file, origin.owner) ? undefined : 'template-member'
  if (isMarkup) return file.parsed.script.setupPath ? undefined : 'template-member'
  const isPlain =
    store && !/[([]/.test(file.source.slice(store.node).replace(/^vuexStore\(this\)$/, ''))
  const hasPinia =
    origin.is === 'parameter' || (origin.is === 'call' && origin.isInjected) || isPlain
  // Dropping the call that makes the store would be a change in itself.
  const makesStore =
    origin.is === 'call' && !origin.isInjected && 'callee' in site.root.node && !isPlain
  return makesStore ? 'unusual-form' : root.isSingleton || hasPinia ? undefined : 'request-store'
}
