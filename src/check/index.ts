import { bindingsIn } from '../compiler/analyze/libraries'
import type { Analysis } from '../compiler/analyze/types'
import type { Source } from '../diagnostics/source'
import type { KnownFile } from '../files/known'
import { hasOwnStore, isTestFile } from '../shape/relevance'
import { emptyShape, withRoomForModules } from '../shape/types'
import type { Reading, StoreShape } from '../shape/types'
import { constantOf, propertyOf, valueOf } from '../syntax/constants'
import type { Account, Entry, Use } from './account'
import { usesOfBindings } from './bindings'
import { Classifier, standingIn } from './entries'
import { Network } from './follow/network'
import type { Home } from './follow/network'
import type { References } from './follow/references'
import { namesIn } from './lookup'
import { mayHandStoreOn, mayUseStore } from './text-tests'
import { UseFinder } from './uses'

/** Gives the account of each of a project's files. */
export class Accountant {
  private readonly networks = new WeakMap<Reading, Network>()
  private opened: { sources: Source[]; network: Network; shape?: StoreShape } | undefined

  constructor(private readonly home: Home) {}

  /** Whether a file that has no word of Vuex's may use the store all the same. This reads the store. */
  reaches(file: KnownFile): boolean {
    return this.network.reaches(file)
  }

  accountOf(file: KnownFile, analysis: Analysis | undefined): Account {
    const { network } = this
    const { uses, references } = this.usesIn(file, analysis)
    const classifier = new Classifier(file.source, network, { openShape: () => this.openShape() })
    const isBystander = (use: Use): use is Use & { is: 'unfollowed' } =>
      use.is === 'unfollowed' && !use.mayBeStore
    const entries = uses.flatMap((use) => (isBystander(use) ? [] : (classifier.entryOf(use) ?? [])))
    const reason = this.whyUnchecked(file)
    return {
      entries: distinct(entries)
        .map((entry): Entry =>
          reason && entry.class === 'known' && entry.use.is !== 'pinia'
            ? { ...entry, class: 'partial', reason, diagnostic: undefined }
            : entry,
        )
        .sort((a, b) => a.span.start! - b.span.start!),
      references,
      bystanders: uses.filter(isBystander).flatMap(({ lookup }) => standingIn(lookup)),
    }
  }

  /** One for each reading of the store, so that what was followed goes with the reading. */
  get network(): Network {
    const { reading } = this.home.store
    if (!this.networks.has(reading))
      this.networks.set(
        reading,
        new Network(this.home, 'shape' in reading ? reading.shape : emptyShape('')),
      )
    return this.networks.get(reading)!
  }

  private usesIn(
    file: KnownFile,
    analysis: Analysis | undefined,
  ): { uses: Use[]; references?: References } {
    const { definitions = [], macros = [] } = analysis ?? {}
    const bound = analysis ? usesOfBindings(bindingsIn(analysis)) : []
    const mappings = definitions.flatMap(({ vuex }) => vuex ?? [])
    const hasCode = macros.length || mappings.some(({ expressions }) => expressions.length)
    if (analysis && !hasCode && !mayUseStore(file.source.text) && !this.reaches(file))
      return { uses: bound }

    const references = this.network.createFollower(file)
    const ours = macros.filter(({ choice }) => !choice || choosesOurStore(references, choice))
    const mapped = [...mappings, ...ours].flatMap(({ expressions }) => expressions)
    const finder = new UseFinder(references)
    for (const { kind, value } of mapped)
      if (value) references.mapped.set(constantOf(value).node, kind)
    for (const { kind, value } of mapped) if (value) finder.onMapped(kind, undefined, value)
    const uses = [
      ...bound,
      ...macros.flatMap((macro) => usesOfBindings(macro.bindings, !ours.includes(macro))),
      ...finder.visitFile(),
    ]
    return { uses, references }
  }

  /** A package that is handed the store may register modules, as a Vuex plugin may. */
  private openShape(): StoreShape | undefined {
    const { network } = this
    const handsOver = (path: string): boolean => {
      const file = this.home.files.onDisk(path)
      if (!file || isTestFile(this.home.root, path) || !network.followerOf(path)) return false
      return file.remember(network.shape, () =>
        new UseFinder(network.createFollower(file))
          .visitFile()
          .some(
            (use) =>
              use.is === 'escape' &&
              use.toPackage &&
              use.value.is === 'store' &&
              !use.value.namespace,
          ),
      )
    }
    const sources = this.home.files.sourcesIn(this.home.root)
    if (this.opened?.sources !== sources || this.opened.network !== network) {
      const isOpen = sources.some(({ file, text }) => mayHandStoreOn(text) && handsOver(file))
      this.opened = {
        sources,
        network,
        shape: isOpen ? withRoomForModules(network.shape) : undefined,
      }
    }
    return this.opened.shape
  }

  private whyUnchecked({ source }: KnownFile): string | undefined {
    const { reading } = this.home.store
    if ('failure' in reading) return "The store can't be read."
    // Unless the app's own store is among the tests.
    const isOwn =
      hasOwnStore(this.home.root, source.file, source.text) &&
      !isTestFile(this.home.root, reading.shape.file)
    return isOwn ? 'This test makes a store of its own.' : undefined
  }
}

function choosesOurStore(
  references: References,
  choice: NonNullable<Analysis['macros'][0]['choice']>,
): boolean {
  const options = constantOf(choice)
  const key = options.is('ObjectExpression') ? propertyOf(options, 'key') : undefined
  const { surroundings } = references
  return key ? surroundings.isOurKey(references, valueOf(key)) : !surroundings.shape.hasRivals
}

/** A variable's lookup is met at each of its uses. A config's entries share one place, and stay. */
function distinct(entries: Entry[]): Entry[] {
  const byIdentity = new Map<string, Entry>()
  for (const entry of entries) {
    const { use, span, diagnostic } = entry
    const name = 'lookup' in use && [
      use.lookup.kind,
      namesIn(use.lookup).findLast((each) => each.span === span)?.text,
    ]
    const identity = `${span.start} ${diagnostic?.message ?? (name || use.is)}`
    const known = byIdentity.get(identity)
    byIdentity.set(
      identity,
      known ? { ...known, reaches: [...known.reaches, ...entry.reaches] } : entry,
    )
  }
  return [...byIdentity.values()]
}
