import { relative } from 'node:path'
import { memoize } from '../../collections'
import { bindingsIn } from '../../compiler/analyze/libraries'
import type { Analysis } from '../../compiler/analyze/types'
import type { Binding } from '../../compiler/model'
import { realPathOf } from '../../project/files'
import type { Inputs } from '../../project/files/inputs'
import type { KnownFile } from '../../project/files/known'
import { MAY_USE_VUEX, mayHaveOwnStore } from '../../project/store/text-tests'
import { withRoomForModules } from '../../project/store/types'
import type { StoreShape } from '../../project/store/types'
import { constantOf, propertyOf, propertyValueOf } from '../../syntax/values'
import { isVuexEntry } from '../../analysis/use'
import type { FileUses, CheckedUse, Use } from '../../analysis/use'
import { usesOfBindings } from '../../analysis/bindings'
import { Classifier, namedIn } from './classifier'
import { aliasesIn } from '../../analysis/follow/aliases'
import type { StoreAlias } from '../../analysis/follow/aliases'
import { FollowerPool } from '../../analysis/follow/pool'
import type { ProjectContext } from '../../analysis/follow/follower'
import { PiniaFacts } from '../../analysis/follow/pinia-facts'
import type { References } from '../../analysis/follow/references'
import { namesIn } from '../../analysis/lookup'
import { nestedTyposIn } from './nested-keys'
import { mayHandStoreOn, mayUseStore, STORE_AS_VALUE } from '../../analysis/text-tests'
import { UseFinder } from '../../analysis/find-uses'

/** Lists and checks the uses of the store in each of a project's files. */
export class Checker {
  private readonly aliases: () => StoreAlias[]
  private readonly isHandedToPackage: () => boolean
  private readonly piniaFacts: PiniaFacts
  private shared: { pool: FollowerPool; revision: number } | undefined

  constructor(private readonly project: ProjectContext) {
    const { tracker } = project.graph
    this.piniaFacts = new PiniaFacts(project)
    // An alias of an alias isn't looked for.
    this.aliases = tracker.derive('aliases', () => {
      const pool = new FollowerPool(project, () => [], this.piniaFacts)
      return pool.shape.aliasFiles.flatMap((path) => pool.followerOf(path) ?? []).flatMap(aliasesIn)
    })
    this.isHandedToPackage = tracker.derive('isHandedToPackage', () => {
      const pool = new FollowerPool(project, this.aliases, this.piniaFacts)
      return project.store.search(STORE_AS_VALUE).some((path) => handsStoreToPackage(pool, path))
    })
  }

  /** What its followers have found out lasts until anything changes. */
  get pool(): FollowerPool {
    const { revision } = this.project.graph.tracker
    if (this.shared?.revision !== revision)
      this.shared = {
        pool: new FollowerPool(this.project, this.aliases, this.piniaFacts),
        revision,
      }
    return this.shared.pool
  }

  /** Whether a file that has no word of Vuex's may use the store all the same. This reads the store. */
  reaches({ source }: KnownFile): boolean {
    const piniaNames = this.piniaFacts.exportNames()
    return (
      (piniaNames.length > 0 && /[sS]tore\b/.test(source.text)) ||
      piniaNames.some((name) => name !== 'default' && source.text.includes(name)) ||
      this.project.store.linksOf(realPathOf(source.file)).isReached ||
      this.aliases().some(({ name }) => name !== 'default' && source.text.includes(name))
    )
  }

  analyze(file: KnownFile, analysis: Analysis | undefined): FileUses {
    const { pool } = this
    const inputs: Inputs = new Map()
    try {
      return this.project.graph.tracker.track(inputs, () => this.classify(pool, file, analysis))
    } finally {
      pool.finishFile(inputs)
    }
  }

  private classify(pool: FollowerPool, file: KnownFile, analysis: Analysis | undefined): FileUses {
    const { uses, references } = this.usesIn(pool, file, analysis)
    // A package that is handed the store may register modules, as a Vuex plugin may.
    const openShape = (): StoreShape | undefined =>
      this.isHandedToPackage() ? withRoomForModules(pool.shape) : undefined
    const classifier = new Classifier(file.source, pool, openShape)
    const isForeign = (use: Use): use is Use & { is: 'unfollowed' } =>
      use.is === 'unfollowed' && !use.mayBeStore
    const entries = uses.flatMap((use) => (isForeign(use) ? [] : (classifier.entryOf(use) ?? [])))
    return {
      entries: distinct(entries)
        .map(this.contextOf(file))
        .sort((a, b) => a.span.start - b.span.start),
      references,
      foreignNames: uses.filter(isForeign).flatMap(({ lookup }) => namedIn(lookup)),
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
      ...nestedTyposIn(file.source, bindings, this.project.store),
    ]
    const bound = analysis ? usesOf(bindingsIn(analysis)) : []
    const mappings = definitions.flatMap(({ vuex }) => vuex ?? [])
    const hasCode = macros.length || mappings.some(({ expressions }) => expressions.length)
    if (analysis && !hasCode && !mayUseStore(file.source.text) && !this.reaches(file))
      return { uses: bound }

    const references = pool.createFollower(file)
    const ours = macros.filter(({ choice }) => !choice || choosesOurStore(references, choice))
    const mapped = [...mappings, ...ours].flatMap(({ expressions }) => expressions)
    const finder = new UseFinder(references)
    for (const { kind, value } of mapped)
      if (value) references.mapped.set(constantOf(value).node, kind)
    for (const { kind, value } of mapped) if (value) finder.onMapped(kind, undefined, value)
    const uses = [
      ...bound,
      ...macros.flatMap((macro) =>
        ours.includes(macro) ? usesOf(macro.bindings) : usesOfBindings(macro.bindings, true),
      ),
      ...finder.visitFile(),
    ]
    return { uses, references }
  }

  /** What the file and the project make of an entry's verdict. */
  private contextOf(file: KnownFile): (entry: CheckedUse) => CheckedUse {
    const { store } = this.project
    const { source } = file
    const isTest = (): boolean => store.linksOf(realPathOf(source.file)).isTest
    const mayMock = /\bmock|createTestingPinia/i.test(source.text)
    const namesVuex = MAY_USE_VUEX.test(source.text)
    let doubt: { reason?: string } | undefined
    return (entry) => {
      const { use } = entry
      const unchecked = (reason: string): CheckedUse => ({
        ...entry,
        class: 'partial',
        reason,
        diagnostic: undefined,
      })
      if (!isVuexEntry(entry))
        return entry.diagnostic && mayMock && isTest()
          ? unchecked('This test may have replaced the store.')
          : entry

      // A test that an app has left behind on Vuex is no fault of the app.
      const isSurelyVuex =
        use.is === 'escape'
          ? use.value.is === 'store'
          : use.is === 'lookup' && use.lookup.namespace !== 'any'
      if (isSurelyVuex && (use.form === 'binding' || namesVuex) && store.isOnPinia && !isTest())
        return { ...entry, class: 'known', diagnostic: source.warning('leftover-vuex', use.code) }
      const reason =
        entry.class === 'known' && (doubt ??= { reason: this.whyUnchecked(file) }).reason
      return reason ? unchecked(reason) : entry
    }
  }

  private whyUnchecked({ source }: KnownFile): string | undefined {
    const { store, root } = this.project
    const { reading } = store
    if ('failure' in reading) return "The store can't be read."
    // Unless the app's own store is among the tests.
    const isOwn =
      mayHaveOwnStore(relative(root, source.file), source.text) &&
      store.linksOf(realPathOf(source.file)).isTest &&
      !store.linksOf(reading.shape.file).isTest
    return isOwn ? 'This test makes a store of its own.' : undefined
  }
}

/** A project has one checker, so that its files share what was found out about each other. */
export const checkerOf = memoize((project: ProjectContext) => new Checker(project))

function handsStoreToPackage(pool: FollowerPool, path: string): boolean {
  const { store, graph } = pool.project
  const mayDoSo = !store.linksOf(path).isTest && mayHandStoreOn(graph.textOf(path))
  const follower = mayDoSo && pool.followerOf(path)
  return (follower ? new UseFinder(follower).visitFile() : []).some(
    (use) =>
      use.is === 'escape' && use.toPackage && use.value.is === 'store' && !use.value.namespace,
  )
}

function choosesOurStore(
  references: References,
  choice: NonNullable<Analysis['macros'][0]['choice']>,
): boolean {
  const options = constantOf(choice)
  const key = options.is('ObjectExpression') ? propertyOf(options, 'key') : undefined
  const { context } = references
  return key ? context.isOurKey(references, propertyValueOf(key)) : !context.shape.hasOtherStores
}

/** A variable's lookup is met at each of its uses. A config's entries share one place, and stay. */
function distinct(entries: CheckedUse[]): CheckedUse[] {
  const byIdentity = new Map<string, CheckedUse>()
  for (const entry of entries) {
    const { use, span, diagnostic } = entry
    const name = 'lookup' in use && [
      use.lookup.kind,
      namesIn(use.lookup).findLast((each) => each.span === span)?.text,
    ]
    const identity = `${span.start} ${diagnostic?.message ?? (name || ('name' in use ? use.name.text : use.is))}`
    const known = byIdentity.get(identity)
    byIdentity.set(
      identity,
      known ? { ...known, reaches: [...known.reaches, ...entry.reaches] } : entry,
    )
  }
  return [...byIdentity.values()]
}
