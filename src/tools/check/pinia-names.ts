// Checks a name against the Pinia stores that it may be asked of.
import type { Diagnostic } from '../../diagnostics/diagnostic'
import { nearest } from '../../diagnostics/nearest'
import type { Source, Span } from '../../diagnostics/source'
import { kindIn } from '../../project/store/owners'
import { isKnown, matches } from '../../project/store/patterns'
import { nodeAt, UNKNOWN } from '../../project/store/types'
import type { PiniaKind, PiniaShape } from '../../project/store/types'
import { escapeRegExp } from '../../syntax/text'
import type { FollowerPool } from '../../analysis/follow/pool'
import { PINIA_NOUNS } from '../../analysis/pinia-nouns'
import type { PiniaUse } from '../../analysis/pinia-uses'
import type { CheckedUse, Wanted } from '../../analysis/use'

const VALUE_KINDS: PiniaKind[] = ['state', 'readonly', 'getters', 'writable getter']
const KINDS_THAT_SERVE: Record<Wanted, PiniaKind[]> = {
  any: [...VALUE_KINDS, 'actions'],
  value: VALUE_KINDS,
  ref: VALUE_KINDS,
  state: ['state', 'readonly'],
  writable: ['state', 'writable getter'],
  'writable inside': ['state', 'getters', 'writable getter'],
  action: ['actions'],
}

/** As in `(this as any).timer`. */
const CAST = String.raw`( as \w+\))?`

/** The reason that a name can't be checked, or what is wrong with it. */
type Verdict = 'found' | { reason: string } | Diagnostic

export class PiniaChecker {
  constructor(
    private readonly source: Source,
    private readonly pool: FollowerPool,
  ) {}

  entryOf(use: PiniaUse): CheckedUse {
    const { text, span } = use.name
    const stores = this.pool.pinia.filter(({ id }) => use.ids.includes(id))
    const verdicts: Verdict[] = !stores.length
      ? [{ reason: "It isn't known which Pinia store is asked, if any." }]
      : text === undefined
        ? [{ reason: `The name in the Pinia store "${stores[0].id}" is chosen at run time.` }]
        : stores.map((store) => this.check(store, text, use))
    // In code that stores share, a name is wrong only if none of them has it.
    const verdict =
      verdicts.find((each) => each === 'found') ??
      verdicts.find((each) => each !== 'found' && 'reason' in each) ??
      verdicts[0]
    const common = { use, span, reaches: [] }
    if (verdict === 'found') return { ...common, class: 'known' }
    return 'reason' in verdict
      ? { ...common, class: 'partial', reason: verdict.reason }
      : { ...common, class: 'known', diagnostic: verdict }
  }

  private check(store: PiniaShape, text: string, use: PiniaUse): Verdict {
    const { wanted, name, form } = use
    const kind = store.names.has(text) || text.startsWith('$') ? kindIn(store, text) : undefined
    if (!kind) return this.checkMissing(store, text, use)

    if (text === '$reset' && store.isSetup && !store.names.has(text)) {
      const mayBeAdded =
        store.names.has(UNKNOWN) || this.pool.piniaFacts.plugins().names.includes(text)
      if (use.mayAdd || mayBeAdded) return 'found'
      return this.source.warning('setup-reset', name.span, store.id)
    }
    // Code may well replace an action, as a test's spy does.
    const isReplaced =
      kind === 'actions' && wanted === 'writable' && use.mayAdd && form === 'member'
    if (kind === 'any' || isReplaced || KINDS_THAT_SERVE[wanted].includes(kind)) return 'found'
    const full = `${store.id}/${text}`
    return this.source.warning(
      'wrong-kind',
      name.span,
      full,
      PINIA_NOUNS[kind][1],
      PINIA_NOUNS[wanted][1],
    )
  }

  private checkMissing(store: PiniaShape, text: string, use: PiniaUse): Verdict {
    const { id, names, source } = store
    const { wanted, name } = use
    if (this.pool.piniaFacts.plugins().names.includes(text)) return 'found'
    const serves = ([each, kind]: [string, PiniaKind]): boolean =>
      isKnown(each) && (kind === 'any' || KINDS_THAT_SERVE[wanted].includes(kind))
    const others = text.startsWith('$')
      ? OWN_MEMBERS
      : [...names].filter(serves).map(([each]) => each)
    const meant = nearest(text, others)
    const isNearMiss = !!nearest(text, others, text.length > 6 ? 2 : 1)

    const reason = this.whyItMayExist(store, text, use, isNearMiss)
    if (reason) return { reason: `"${id}/${text}" ${reason}.` }
    return source?.unreturned.has(text)
      ? this.source.warning('unreturned-member', name.span, id, text)
      : this.missing(name.span, wanted, `${id}/${text}`, meant && `${id}/${meant}`)
  }

  private whyItMayExist(
    store: PiniaShape,
    text: string,
    { wanted, mayAdd }: PiniaUse,
    isNearMiss: boolean,
  ): string | undefined {
    const { isOpen, hasOpenState } = store.source ?? {}
    const isUnseen = kindIn(store, text) || isOpen || (hasOpenState && wanted === 'state')
    if (kindIn(store, text) || (isUnseen && !isNearMiss))
      return 'may come from a part of the store that only the running app has'
    if (wanted === 'state' && this.mayComeFromVuex(store, text))
      return 'may be put into the state through the Vuex store that forwards to this one'
    if (!isNearMiss && (/^[$_]/.test(text) || this.pool.piniaFacts.plugins().isOpen))
      return 'may come from a plugin'

    // JavaScript lets code keep a value on a store that the store doesn't declare.
    const word = escapeRegExp(text)
    const { store: reader } = this.pool.project
    const isUsed = (pattern: string): boolean => reader.search(new RegExp(pattern)).length > 0
    const member = String.raw`(\bthis|[sS]tore\w*(\(\))?|\b_?state)${CAST}\??\.${word}`
    const isAdded = mayAdd
      ? !isNearMiss || isUsed(String.raw`${member}\b(?!\s*([-+|?]*=[^=]|\+\+|--))`)
      : isUsed(String.raw`${member}\s*[|?]*=[^=]`) && this.isAssignedOnStore(store, word)
    return isAdded ? "isn't declared, and is added to the store by an assignment" : undefined
  }

  /** A forwarding module shares its state, which has its children's and what Vuex's side adds. */
  private mayComeFromVuex({ id }: PiniaShape, key: string): boolean {
    const { modules, state } = this.pool.shape
    return modules
      .filter(({ movedTo }) => movedTo?.id === id)
      .flatMap(({ path }) => [...(nodeAt(state, path)?.keys() ?? [])])
      .some((each) => each === key || matches(each, key))
  }

  /** `this.name = …` counts only in the store's own files. */
  private isAssignedOnStore({ file, source }: PiniaShape, word: string): boolean {
    const { store } = this.pool.project
    const own = [file, ...Array.from(source?.definitions.values() ?? [], (each) => each.file)]
    const assigning = (owner: string): string[] =>
      store.search(new RegExp(String.raw`${owner}${CAST}\.${word}\s*[|?]*=[^=]`))
    return (
      assigning(String.raw`([sS]tore\w*(\(\))?|\bstate)`).length > 0 ||
      assigning(String.raw`\bthis`).some((path) => own.includes(path))
    )
  }

  private missing(span: Span, wanted: Wanted, name: string, meant: string | undefined): Diagnostic {
    return this.source.warning('unknown-name', span, PINIA_NOUNS[wanted][0], name, meant)
  }
}

const OWN_MEMBERS = ['$id', '$state', '$patch', '$reset', '$subscribe', '$onAction', '$dispose']
