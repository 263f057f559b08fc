// Checks a name against the Pinia stores that it may belong to.
import type { FollowerPool } from '../../analysis/follow/pool'
import { PINIA_NOUNS } from '../../analysis/pinia-uses'
import type { PiniaUse } from '../../analysis/pinia-uses'
import type { Wanted } from '../../analysis/use'
import { nearest } from '../../diagnostics/nearest'
import type { Source } from '../../diagnostics/source'
import { kindIn } from '../../project/store/owners'
import { isKnown, matches } from '../../project/store/patterns'
import { nodeAt, UNKNOWN } from '../../project/store/types'
import type { PiniaKind, PiniaShape } from '../../project/store/types'
import { bestVerdictOf, foundVerdict, uncheckedVerdict, wrongVerdict } from './verdict'
import type { Verdict } from './verdict'

const VALUE_KINDS: PiniaKind[] = ['state', 'readonly', 'getters', 'writable getter']

/** For each thing that a use may need, the kinds of member that satisfy it. */
const ACCEPTED_KINDS: Record<Wanted, PiniaKind[]> = {
  any: [...VALUE_KINDS, 'actions'],
  value: VALUE_KINDS,
  ref: VALUE_KINDS,
  state: ['state', 'readonly'],
  writable: ['state', 'writable getter'],
  'writable inside': ['state', 'getters', 'writable getter'],
  action: ['actions'],
}

/** Pinia's own members, which are the suggestions for an unknown name that starts with `$`. */
const OWN_MEMBERS = ['$id', '$state', '$patch', '$reset', '$subscribe', '$onAction', '$dispose']

/** Checks one use of a Pinia store. */
export class PiniaChecker {
  constructor(
    private readonly source: Source,
    private readonly pool: FollowerPool,
    private readonly use: PiniaUse,
  ) {}

  check(): Verdict {
    const { text, span } = this.use.name
    const stores = this.pool.pinia.filter(({ id }) => this.use.ids.includes(id))
    if (!stores.length)
      return uncheckedVerdict(span, "It isn't known which Pinia store is asked, if any.")
    if (text === undefined) {
      const reason = `The name in the Pinia store "${stores[0].id}" is chosen at run time.`
      return uncheckedVerdict(span, reason)
    }
    return bestVerdictOf(stores.map((store) => this.checkIn(store, text)))
  }

  private checkIn(store: PiniaShape, key: string): Verdict {
    const { wanted, name, form, mayAdd } = this.use
    const { span } = name
    const kind = store.names.has(key) || key.startsWith('$') ? kindIn(store, key) : undefined
    if (!kind) return this.checkUndeclared(store, key)

    // Pinia implements `$reset` only for option stores.
    if (key === '$reset' && store.isSetup && !store.names.has(key)) {
      const mayBeAdded = store.names.has(UNKNOWN) || this.isAddedByPlugin(key)
      if (mayAdd || mayBeAdded) return foundVerdict(span)
      return wrongVerdict(span, this.source.warning('setup-reset', span, store.id))
    }
    // Assigning to an action is allowed. A test's spy does that.
    const isReplaced = kind === 'actions' && wanted === 'writable' && mayAdd && form === 'member'
    if (kind === 'any' || isReplaced || ACCEPTED_KINDS[wanted].includes(kind))
      return foundVerdict(span)
    const full = `${store.id}/${key}`
    const [actualNoun, wantedNoun] = [PINIA_NOUNS[kind][1], PINIA_NOUNS[wanted][1]]
    return wrongVerdict(span, this.source.warning('wrong-kind', span, full, actualNoun, wantedNoun))
  }

  private checkUndeclared(store: PiniaShape, key: string): Verdict {
    const { id, source } = store
    const { wanted, name } = this.use
    const { span } = name
    if (this.isAddedByPlugin(key)) return foundVerdict(span)

    const others = key.startsWith('$') ? OWN_MEMBERS : acceptedNamesIn(store, wanted)
    const isNearMiss = !!nearest(key, others, key.length > 6 ? 2 : 1)
    const full = `${id}/${key}`
    const reason = this.whyItMayExist(store, key, isNearMiss)
    if (reason) return uncheckedVerdict(span, `"${full}" ${reason}.`)
    if (source?.unreturned.has(key))
      return wrongVerdict(span, this.source.warning('unreturned-member', span, id, key))

    const [noun] = PINIA_NOUNS[wanted]
    const meant = nearest(key, others)
    const suggestion = meant && `${id}/${meant}`
    return wrongVerdict(span, this.source.warning('unknown-name', span, noun, full, suggestion))
  }

  /**
   * Returns why an undeclared member may exist all the same, as the end of a sentence. Most reasons
   * don't excuse a near miss, which is a name that looks like a typo of a declared one.
   */
  private whyItMayExist(store: PiniaShape, key: string, isNearMiss: boolean): string | undefined {
    const wantsState = this.use.wanted === 'state'
    const { isOpen, hasOpenState } = store.source ?? {}
    const mayHaveAnyKey = isOpen || (hasOpenState && wantsState)
    if (kindIn(store, key) || (mayHaveAnyKey && !isNearMiss))
      return 'may come from a part of the store that only the running app has'
    if (wantsState && this.mayComeFromVuex(store, key))
      return 'may be put into the state through the Vuex store that forwards to this one'
    if (!isNearMiss && (/^[$_]/.test(key) || this.pool.piniaFacts.plugins().isOpen))
      return 'may come from a plugin'
    if (this.isAddedByAssignment(store, key, isNearMiss))
      return "isn't declared, and is added to the store by an assignment"
    return undefined
  }

  private isAddedByPlugin(key: string): boolean {
    return this.pool.piniaFacts.plugins().names.includes(key)
  }

  /**
   * After a migration, a Vuex module may forward to this store and share its state. That state then
   * also has the keys of the module's children, and the keys that are added through Vuex.
   */
  private mayComeFromVuex({ id }: PiniaShape, key: string): boolean {
    const { modules, state } = this.pool.shape
    return modules
      .filter(({ movedTo }) => movedTo?.id === id)
      .flatMap(({ path }) => [...(nodeAt(state, path)?.keys() ?? [])])
      .some((each) => each === key || matches(each, key))
  }

  /** JavaScript lets code keep an undeclared value on a store, as in `store.timer = 1`. */
  private isAddedByAssignment(store: PiniaShape, key: string, isNearMiss: boolean): boolean {
    const { codeSearch } = this.pool
    // This use is the assignment. A near miss is taken for a typo unless some code reads it.
    if (this.use.mayAdd) return !isNearMiss || codeSearch.has(['readsPiniaMember', key])

    // `this` is the store only in the store's own files.
    const definitions = [...(store.source?.definitions.values() ?? [])]
    const ownFiles = [store, ...definitions].map(({ file }) => file)
    return (
      codeSearch.has(['writesPiniaMember', key]) ||
      codeSearch.has(['writesThisMember', key], ownFiles)
    )
  }
}

function acceptedNamesIn({ names }: PiniaShape, wanted: Wanted): string[] {
  const isAccepted = (kind: PiniaKind): boolean =>
    kind === 'any' || ACCEPTED_KINDS[wanted].includes(kind)
  return [...names]
    .filter(([name, kind]) => isKnown(name) && isAccepted(kind))
    .map(([name]) => name)
}
