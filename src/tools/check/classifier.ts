// Classifies each use as known, partial or an escape, and attaches its diagnostic or the reason why
// it can't be checked.
import { placesOf } from '../../analysis/follow/members'
import type { FollowerPool } from '../../analysis/follow/pool'
import { nestedReferencesOf } from '../../analysis/follow/reference'
import type { Reference } from '../../analysis/follow/reference'
import { allNamesIn, namesIn } from '../../analysis/lookup'
import type { Lookup, MissingConstant, Name } from '../../analysis/lookup'
import type { CheckedUse, Reached, Use } from '../../analysis/use'
import { nearest } from '../../diagnostics/nearest'
import type { Source } from '../../diagnostics/source'
import { WILDCARDS } from '../../project/store/patterns'
import { UNKNOWN } from '../../project/store/types'
import type { StoreShape } from '../../project/store/types'
import { PiniaChecker } from './pinia-names'
import { toCheckedUse, uncheckedVerdict, wrongVerdict } from './verdict'
import { VuexChecker, VUEX_NOUNS } from './vuex-names'

const VUEX_MEMBERS = ['state', 'getters', 'commit', 'dispatch', 'rootState', 'rootGetters']

export class Classifier {
  constructor(
    private readonly source: Source,
    private readonly pool: FollowerPool,
    /**
     * Returns the shape with wildcards for further modules if the app passes its store to a
     * package, and otherwise undefined. Finding that out is slow, so it is called only for a use
     * that looks wrong.
     */
    private readonly openShape: () => StoreShape | undefined,
  ) {}

  /** Returns undefined if the use turns out to be harmless and isn't worth listing. */
  entryOf(use: Use): CheckedUse | undefined {
    switch (use.is) {
      case 'lookup':
        return this.ofLookup(use, use.lookup)
      case 'unfollowed': {
        const { kind } = use.lookup
        const reason = `This may ask for ${VUEX_NOUNS[kind][1]}, on a value that wasn't followed to the store.`
        const verdict = uncheckedVerdict(namesIn(use.lookup)[0].span, reason)
        return toCheckedUse(use, verdict, reachInAnyModule(use.lookup))
      }
      case 'escape': {
        const reason = `${subjectOf(use.value)} ${use.how}, and isn't followed there.`
        const reaches = nestedReferencesOf(use.value).flatMap((each) => this.reachOf(each))
        return { class: 'escape', use, span: use.code, reaches, reason }
      }
      case 'missing constant':
        return this.ofMissing(use, use.missing)
      case 'pinia':
        return toCheckedUse(use, new PiniaChecker(this.source, this.pool, use).check())
      case 'pinia escape': {
        const reason = `The Pinia store "${use.ids[0]}" ${use.how}, and isn't followed there.`
        return { class: 'escape', use, span: use.code, reaches: [], reason }
      }
      case 'mistake':
        return toCheckedUse(use, wrongVerdict(use.code, use.diagnostic))
      case 'foreign member':
        return this.ofForeignMember(use, use.value, use.name)
    }
  }

  private ofMissing(use: Use, { span, owner, key, others }: MissingConstant): CheckedUse {
    const meant = nearest(key, others)
    const diagnostic = this.source.warning('unknown-constant', span, owner, key, meant)
    return toCheckedUse(use, wrongVerdict(span, diagnostic))
  }

  private ofLookup(use: Use, lookup: Lookup): CheckedUse {
    const missing = allNamesIn(lookup).find((name) => name.missing)?.missing
    if (missing) return this.ofMissing(use, missing)

    const checkAgainst = (shape: StoreShape): CheckedUse => {
      const checker = new VuexChecker(this.source, shape, this.pool.project.store, lookup)
      const verdict = checker.check()
      return toCheckedUse(use, verdict, checker.reaches)
    }
    const entry = checkAgainst(this.pool.shape)
    const openShape = entry.diagnostic && this.openShape()
    return openShape ? checkAgainst(openShape) : entry
  }

  /**
   * Reports a member that Vuex doesn't have, as in `store.getter.total`, unless it may be added.
   */
  private ofForeignMember(
    use: Use,
    value: Reference,
    { text = '', span }: Name,
  ): CheckedUse | undefined {
    const { shape, codeSearch } = this.pool
    if (shape.hasPathMethods || codeSearch.has(['addsVuexMember', text])) return undefined

    // A package may add any member to the store, but hardly one that is named like one of Vuex's
    // own members or like a module.
    const isStore = value.is === 'store' && !value.namespace
    const meant = value.is === 'store' ? nearest(text, VUEX_MEMBERS, 1) : undefined
    const isOpen = shape.framework || shape.hasPlugins || this.openShape()
    if (isStore && isOpen && !meant && !shape.state.get(text)) return undefined

    const advice = this.adviceFor(value, text)
    const subject = subjectOf(value)
    const diagnostic = this.source.warning('unknown-member', span, subject, text, meant, advice)
    const reaches =
      value.is === 'sender' ? reachInAnyModule({ kind: value.kind, type: { text, span } }) : []
    return toCheckedUse(use, wrongVerdict(span, diagnostic), reaches)
  }

  private adviceFor(value: Reference, key: string): string {
    if (value.is === 'sender')
      return `Call it with the name: ${value.kind === 'actions' ? 'dispatch' : 'commit'}('${key}').`
    if (this.pool.shape.state.has(key))
      return 'It is under state, and its names go to the store itself.'
    return ''
  }

  /**
   * Returns patterns for the getters, mutations and actions that code can reach through `value`.
   */
  private reachOf(value: Reference): Reached[] {
    if (value.is === 'pinia') return []
    const all = ['getters', 'mutations', 'actions'] as const
    const kind = 'kind' in value ? value.kind : value.is
    if (kind === 'state') return []
    const ownKind = all.find((each) => each === kind)
    const kinds = ownKind ? [ownKind] : all
    // An action's context isn't limited to its namespace: it has `rootGetters`, and can commit or
    // dispatch anything with `root: true`.
    const places =
      'namespace' in value && value.is !== 'store' ? placesOf(this.pool.shape, value.namespace) : []
    const prefixes = places.length ? places.map(({ namespace }) => namespace) : ['']
    return kinds.flatMap((each) => prefixes.map((prefix): Reached => [each, prefix + UNKNOWN]))
  }
}

/**
 * Returns a pattern that matches the lookup's name in any module. If no part of the name is known,
 * it returns none, because that pattern would mark every name as used.
 */
export function reachInAnyModule(lookup: Lookup): Reached[] {
  const [{ text, pattern = UNKNOWN }] = namesIn(lookup)
  const name = text ?? pattern
  return name.replace(WILDCARDS, '') ? [[lookup.kind, UNKNOWN + name]] : []
}

/** Returns the words for `value` at the start of a message. */
function subjectOf(value: Reference): string {
  switch (value.is) {
    case 'store':
      return value.namespace ? "An action's context" : 'The store'
    case 'state':
      return value.namespace || value.keys.length ? "A module's state" : "The store's state"
    case 'getters':
      return 'The table of getters'
    case 'sender':
      return value.kind === 'actions' ? '"dispatch"' : '"commit"'
    case 'helper':
    case 'helpers':
      return 'A map helper'
    case 'ref':
      return subjectOf(value.value)
    case 'tree':
      return 'The store'
    default:
      return 'An object that holds the store'
  }
}
