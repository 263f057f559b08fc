import { usesOfBindings } from '../../analysis/bindings'
import { MOCK_MENTION, STORE_CREATION, VUEX_MENTION } from '../../analysis/code-patterns'
import { CodeSearch, fileHasCode } from '../../analysis/code-search'
import { UseFinder } from '../../analysis/find-uses'
import { aliasesIn } from '../../analysis/follow/aliases'
import type { StoreAlias } from '../../analysis/follow/aliases'
import type { ProjectContext } from '../../analysis/follow/follower'
import { PiniaFacts } from '../../analysis/follow/pinia-facts'
import { FollowerPool } from '../../analysis/follow/pool'
import type { References } from '../../analysis/follow/references'
import { namesIn } from '../../analysis/lookup'
import { mayHandStoreOn, mayUseStore, STORE_AS_VALUE } from '../../analysis/text-tests'
import { isVuexEntry } from '../../analysis/use'
import type { FileUses, CheckedUse, Use } from '../../analysis/use'
import { memoize } from '../../collections'
import { bindingsIn } from '../../compiler/analyze/libraries'
import type { Analysis } from '../../compiler/analyze/types'
import type { Binding } from '../../compiler/model'
import { pathFrom } from '../../project/files'
import type { KnownFile } from '../../project/files/known'
import type { Dependencies } from '../../project/files/tracker'
import { mayHaveOwnStore } from '../../project/store/text-tests'
import { withRoomForModules } from '../../project/store/types'
import type { StoreShape } from '../../project/store/types'
import { constantOf, propertyOf, propertyValueOf } from '../../syntax/values'
import { Classifier, reachInAnyModule } from './classifier'
import { nestedTyposIn } from './nested-keys'

/**
 * Lists and checks the uses of the store in each of a project's files. Its constructor registers
 * the check's questions with the tracker, so stored inputs can be checked only once it exists.
 */
export class Checker {
  private readonly aliases: () => StoreAlias[]
  private readonly isHandedToPackage: () => boolean
  private readonly piniaFacts: PiniaFacts
  private readonly codeSearch: CodeSearch
  private shared: { pool: FollowerPool; revision: number } | undefined

  constructor(private readonly project: ProjectContext) {
    const { tracker } = project.graph
    this.piniaFacts = new PiniaFacts(project)
    this.codeSearch = new CodeSearch(project.graph, project.store)
    this.aliases = tracker.derive('aliases', () => {
      // This pool knows no aliases, so an alias of another alias isn't found.
      const pool = this.createPool(() => [])
      return pool.shape.aliasFiles.flatMap((path) => pool.followerOf(path) ?? []).flatMap(aliasesIn)
    })
    this.isHandedToPackage = tracker.derive('isHandedToPackage', () => {
      const pool = this.createPool(this.aliases)
      return project.store.search(STORE_AS_VALUE).some((path) => handsStoreToPackage(pool, path))
    })
  }

  /**
   * The pool that all files share. It caches its results, so any change in the project replaces it.
   */
  get pool(): FollowerPool {
    const { revision } = this.project.graph.tracker
    if (this.shared?.revision !== revision)
      this.shared = { pool: this.createPool(this.aliases), revision }
    return this.shared.pool
  }

  /**
   * Whether a file may use a store although its text has none of Vuex's words, for example through
   * an import, an alias or a Pinia store's function. Calling this waits for the store to be read.
   */
  reaches(file: KnownFile): boolean {
    const { source } = file
    const piniaNames = this.piniaFacts.exportNames()
    return (
      (piniaNames.length > 0 && /[sS]tore\b/.test(source.text)) ||
      piniaNames.some((name) => name !== 'default' && source.text.includes(name)) ||
      this.project.store.linksOf(file.realPath).isReached ||
      this.aliases().some(({ name }) => name !== 'default' && source.text.includes(name))
    )
  }

  analyze(file: KnownFile, analysis: Analysis | undefined): FileUses {
    const { pool } = this
    const dependencies: Dependencies = new Set()
    try {
      return this.project.graph.tracker.track(dependencies, () =>
        this.classify(pool, file, analysis),
      )
    } finally {
      pool.finishFile(dependencies)
    }
  }

  private createPool(aliases: () => StoreAlias[]): FollowerPool {
    return new FollowerPool(this.project, aliases, this.piniaFacts, this.codeSearch)
  }

  private classify(pool: FollowerPool, file: KnownFile, analysis: Analysis | undefined): FileUses {
    const { uses, references } = this.usesIn(pool, file, analysis)
    // A package that receives the store may register modules, just as a Vuex plugin may.
    const openShape = (): StoreShape | undefined =>
      this.isHandedToPackage() ? withRoomForModules(pool.shape) : undefined
    const classifier = new Classifier(file.source, pool, openShape)
    const isForeign = (use: Use): use is Use & { is: 'unfollowed' } =>
      use.is === 'unfollowed' && !use.mayBeStore
    const entries = uses
      .filter((use) => !isForeign(use))
      .flatMap((use) => classifier.entryOf(use) ?? [])
    return {
      entries: mergeDuplicates(entries)
        .map(this.adjusterFor(file))
        .sort((a, b) => a.span.start - b.span.start),
      references,
      foreignNames: uses.filter(isForeign).flatMap(({ lookup }) => reachInAnyModule(lookup)),
    }
  }

  private usesIn(
    pool: FollowerPool,
    file: KnownFile,
    analysis: Analysis | undefined,
  ): { uses: Use[]; references?: References } {
    const { definitions = [], macros = [] } = analysis ?? {}
    const usesOf = (bindings: Binding[]): Use[] => [
      ...usesOfBindings(bindings),
      ...nestedTyposIn(file.source, bindings, pool),
    ]
    const bound = analysis ? usesOf(bindingsIn(analysis)) : []
    // The `vuex` option and `defineVuex` may hold functions, which are followed like other code.
    const mappings = definitions.flatMap(({ vuex }) => vuex ?? [])
    const hasCode = macros.length || mappings.some(({ expressions }) => expressions.length)
    if (analysis && !hasCode && !mayUseStore(file.source.text) && !this.reaches(file))
      return { uses: bound }

    const references = pool.createFollower(file)
    const onAppStore = macros.filter(({ choice }) => !choice || choosesAppStore(references, choice))
    const mapped = [...mappings, ...onAppStore].flatMap(({ expressions }) => expressions)
    const finder = new UseFinder(references)
    for (const { kind, value } of mapped)
      if (value) references.mapped.set(constantOf(value).node, kind)
    for (const { kind, value } of mapped) if (value) finder.onMapped(kind, undefined, value)
    const uses = [
      ...bound,
      ...macros.flatMap((macro) =>
        onAppStore.includes(macro) ? usesOf(macro.bindings) : usesOfBindings(macro.bindings, true),
      ),
      ...finder.visitFile(),
    ]
    return { uses, references }
  }

  /**
   * Returns a function that adjusts an entry to its file and its project. An entry becomes
   * unchecked if the store can't be read or a test may have replaced it. A use of Vuex in an app
   * that has only Pinia becomes a warning.
   */
  private adjusterFor(file: KnownFile): (entry: CheckedUse) => CheckedUse {
    const { store } = this.project
    const { source } = file
    const isTest = (): boolean => store.linksOf(file.realPath).isTest
    const mayMock = computedOnce(() => fileHasCode(file.parsed, MOCK_MENTION))
    const mentionsVuex = computedOnce(() => fileHasCode(file.parsed, VUEX_MENTION))
    const whyUnchecked = computedOnce(() => this.whyVuexIsUnchecked(file))
    // A test that still uses Vuex is no fault of the app.
    const isLeftoverVuex = (use: Use): boolean =>
      isSurelyVuex(use) &&
      store.isOnPinia &&
      (use.form === 'binding' || mentionsVuex()) &&
      !isTest()

    return (entry) => {
      if (!isVuexEntry(entry)) {
        const mayBeMocked = entry.diagnostic && mayMock() && isTest()
        return mayBeMocked ? asUnchecked(entry, 'This test may have replaced the store.') : entry
      }
      if (isLeftoverVuex(entry.use)) {
        const diagnostic = source.warning('leftover-vuex', entry.use.code)
        return { ...entry, class: 'known', diagnostic }
      }
      const reason = entry.class === 'known' && whyUnchecked()
      return reason ? asUnchecked(entry, reason) : entry
    }
  }

  /** Returns why none of a file's Vuex names can be checked, or undefined if they can be. */
  private whyVuexIsUnchecked(file: KnownFile): string | undefined {
    const { source } = file
    const { store, root } = this.project
    const { reading } = store
    if ('failure' in reading) return "The store can't be read."
    // With an empty text only the path counts, as for a file in a `fixtures` folder.
    const isFixture = mayHaveOwnStore(pathFrom(root, source.file), '')
    // If the store that was read is itself a test's, the tests are checked against it.
    const hasOwnStore =
      (isFixture || STORE_CREATION.prefilter.test(source.text)) &&
      store.linksOf(file.realPath).isTest &&
      !store.linksOf(reading.shape.file).isTest &&
      (isFixture || fileHasCode(file.parsed, STORE_CREATION))
    return hasOwnStore ? 'This test makes a store of its own.' : undefined
  }
}

/** Returns the project's one checker, so that all files share its cached results. */
export const checkerOf = memoize((project: ProjectContext) => new Checker(project))

/**
 * Returns a function that calls `compute` on its first call, and repeats that result afterwards.
 */
function computedOnce<Result>(compute: () => Result): () => Result {
  let cached: { result: Result } | undefined
  return () => (cached ??= { result: compute() }).result
}

const asUnchecked = (entry: CheckedUse, reason: string): CheckedUse => ({
  ...entry,
  class: 'partial',
  reason,
  diagnostic: undefined,
})

function isSurelyVuex(use: Use): boolean {
  if (use.is === 'escape') return use.value.is === 'store'
  return use.is === 'lookup' && use.lookup.namespace !== 'any'
}

function handsStoreToPackage(pool: FollowerPool, path: string): boolean {
  const { store, graph } = pool.project
  const mayDoSo = !store.linksOf(path).isTest && mayHandStoreOn(graph.textOf(path))
  const follower = mayDoSo && pool.followerOf(path)
  return (follower ? new UseFinder(follower).visitFile() : []).some(
    (use) =>
      use.is === 'escape' && use.toPackage && use.value.is === 'store' && !use.value.namespace,
  )
}

/**
 * Whether the options of a `defineVuex` call, such as `{ key }`, select the store that was read.
 */
function choosesAppStore(
  references: References,
  choice: NonNullable<Analysis['macros'][0]['choice']>,
): boolean {
  const options = constantOf(choice)
  const key = options.is('ObjectExpression') ? propertyOf(options, 'key') : undefined
  const { context } = references
  return key
    ? context.isAppStoreKey(references, propertyValueOf(key))
    : !context.shape.hasOtherStores
}

/** Returns the key by which `mergeDuplicates` recognises equal entries. */
function entryIdentityOf({ use, span, diagnostic }: CheckedUse): string {
  if (diagnostic) return `${span.start} ${diagnostic.message}`
  if ('lookup' in use) {
    const name = namesIn(use.lookup).findLast((each) => each.span === span)
    return `${span.start} ${use.lookup.kind},${name?.text ?? ''}`
  }
  return `${span.start} ${'name' in use ? use.name.text : use.is}`
}

/**
 * Merges the entries that say the same about the same word. A lookup that is stored in a variable
 * is found again at each use of that variable. The entries of an `asr-bind-config` share one
 * position but have different names, so they all stay.
 */
function mergeDuplicates(entries: CheckedUse[]): CheckedUse[] {
  const byIdentity = new Map<string, CheckedUse>()
  for (const entry of entries) {
    const identity = entryIdentityOf(entry)
    const known = byIdentity.get(identity)
    byIdentity.set(
      identity,
      known ? { ...known, reaches: [...known.reaches, ...entry.reaches] } : entry,
    )
  }
  return [...byIdentity.values()]
}
