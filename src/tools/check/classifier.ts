// Puts each use into its class, with its finding or with the reason that it can't be checked.
import type { StoreKind } from '../../compiler/model'
import { nearest } from '../../diagnostics/nearest'
import type { Source } from '../../diagnostics/source'
import { isKnown, WILDCARDS } from '../../project/store/patterns'
import { UNKNOWN } from '../../project/store/types'
import type { StoreShape } from '../../project/store/types'
import { escapeRegExp } from '../../syntax/text'
import type { CheckedUse, Reached, Use } from '../../analysis/use'
import { placesOf } from '../../analysis/follow/members'
import type { FollowerPool } from '../../analysis/follow/pool'
import { nestedReferencesOf } from '../../analysis/follow/reference'
import type { Reference } from '../../analysis/follow/reference'
import { VuexChecker, VUEX_NOUNS } from './vuex-names'
import { namesIn } from '../../analysis/lookup'
import type { Lookup, MissingConstant, Name } from '../../analysis/lookup'
import { PiniaChecker } from './pinia-names'

const VUEX_MEMBERS = ['state', 'getters', 'commit', 'dispatch', 'rootState', 'rootGetters']

export class Classifier {
  private readonly checker: VuexChecker

  constructor(
    private readonly source: Source,
    private readonly pool: FollowerPool,
    /** The shape with room for more modules, if the app hands its store to a package. It takes long to tell. */
    private readonly openShape: () => StoreShape | undefined,
  ) {
    this.checker = new VuexChecker(source, pool.shape, pool.project.store)
  }

  entryOf(use: Use): CheckedUse | undefined {
    switch (use.is) {
      case 'lookup':
        return this.ofLookup(use, use.lookup)
      case 'unfollowed': {
        const { kind } = use.lookup
        const reason = `This may ask for ${VUEX_NOUNS[kind][1]}, on a value that wasn't followed to the store.`
        return {
          class: 'partial',
          use,
          span: namesIn(use.lookup)[0].span,
          reaches: namedIn(use.lookup),
          reason,
        }
      }
      case 'escape': {
        const reason = `${subjectOf(use.value)} ${use.how}, and isn't followed there.`
        const reaches = nestedReferencesOf(use.value).flatMap((each) => this.reachOf(each))
        return { class: 'escape', use, span: use.code, reaches, reason }
      }
      case 'missing constant':
        return this.ofMissing(use, use.missing)
      case 'pinia':
        return new PiniaChecker(this.source, this.pool).entryOf(use)
      case 'pinia escape': {
        const reason = `The Pinia store "${use.ids[0]}" ${use.how}, and isn't followed there.`
        return { class: 'escape', use, span: use.code, reaches: [], reason }
      }
      case 'mistake':
        return { class: 'known', use, span: use.code, reaches: [], diagnostic: use.diagnostic }
      case 'foreign member':
        return this.ofForeignMember(use, use.value, use.name)
    }
  }

  private ofMissing(use: Use, { span, owner, key, others }: MissingConstant): CheckedUse {
    const diagnostic = this.source.warning(
      'unknown-constant',
      span,
      owner,
      key,
      nearest(key, others),
    )
    return { class: 'known', use, span, reaches: [], diagnostic }
  }

  private ofLookup(use: Use, lookup: Lookup): CheckedUse {
    const { namespace } = lookup
    const given = typeof namespace === 'object' && !Array.isArray(namespace) ? [namespace] : []
    const names = [...given, ...namesIn(lookup)]
    const missing = names.find((name) => name.missing)?.missing
    if (missing) return this.ofMissing(use, missing)

    let verdict = this.checker.check(lookup)
    const open = typeof verdict.result !== 'string' && this.openShape()
    if (open) verdict = new VuexChecker(this.source, open, this.pool.project.store).check(lookup)
    const { span, result, reaches } = verdict
    if (result === 'unknown')
      return { class: 'partial', use, span, reaches, reason: reasonFor(lookup, names) }
    return {
      class: 'known',
      use,
      span,
      reaches,
      diagnostic: result === 'found' ? undefined : result,
    }
  }

  private ofForeignMember(
    use: Use,
    value: Reference,
    { text = '', span }: Name,
  ): CheckedUse | undefined {
    const { shape } = this.pool
    const isStore = value.is === 'store' && !value.namespace
    const adds = String.raw`\.${escapeRegExp(text)}\s*[|?]*=[^=]|(assign|definePropert\w+|set)\(\s*[\w$.]*([sS]tore|context|Store\.prototype)\b|[sS]tore\[[^\]]*\]\s*=[^=]|\bextends\s+(\w+\.)?Store\b`
    if (shape.hasPathMethods || this.pool.project.store.search(new RegExp(adds)).length)
      return undefined

    // A package may add any member to the store, but hardly one that is named like these.
    const meant = value.is === 'store' ? nearest(text, VUEX_MEMBERS, 1) : undefined
    const isOpen = shape.framework || shape.hasPlugins || this.openShape()
    const isStateKey = shape.state.has(text)
    if (isStore && isOpen && !meant && !shape.state.get(text)) return undefined
    const advice =
      value.is === 'sender'
        ? `Call it with the name: ${value.kind === 'actions' ? 'dispatch' : 'commit'}('${text}').`
        : isStateKey
          ? 'It is under state, and its names go to the store itself.'
          : ''
    const diagnostic = this.source.warning(
      'unknown-member',
      span,
      subjectOf(value),
      text,
      meant,
      advice,
    )
    const reaches = value.is === 'sender' ? namedIn({ kind: value.kind, type: { text, span } }) : []
    return { class: 'known', use, span, reaches, diagnostic }
  }

  /** The getters, mutations and actions that whoever has `value` can ask for. */
  private reachOf(value: Reference): Reached[] {
    if (value.is === 'pinia') return []
    const all = ['getters', 'mutations', 'actions'] as const
    const kind = 'kind' in value ? value.kind : value.is
    const kinds =
      kind === 'state' ? [] : all.filter((each) => each === kind || !all.includes(kind as never))
    // A context has the root's getters too, and can send anything with `root: true`.
    const places =
      'namespace' in value && value.is !== 'store' ? placesOf(this.pool.shape, value.namespace) : []
    const prefixes = places.length ? places.map(({ namespace }) => namespace) : ['']
    return kinds.flatMap((each) => prefixes.map((prefix): Reached => [each, prefix + UNKNOWN]))
  }
}

/** The name that stands in a lookup, in any module. One of which nothing is known names nothing. */
export function namedIn(lookup: Lookup): Reached[] {
  const [{ text, pattern = UNKNOWN }] = namesIn(lookup)
  const name = text ?? pattern
  return name.replace(WILDCARDS, '') ? [[lookup.kind, UNKNOWN + name]] : []
}

function reasonFor({ kind, namespace }: Lookup, names: Name[]): string {
  const [noun] = VUEX_NOUNS[kind as StoreKind]
  const changing = names.find(({ text }) => text === undefined)
  const shown = changing?.pattern?.replace(WILDCARDS, '…') ?? '…'
  if (changing) {
    const part = changing === namespace ? "This helper's module" : `The name of this ${noun}`
    return `${part} is chosen at run time${shown === '…' ? '' : `: "${shown}"`}.`
  }
  const name = names.map(({ text }) => text).join('/')
  if (namespace === 'any')
    return `It isn't known which module or store is asked for the ${noun} "${name}".`
  return isKnown(name) && name.startsWith('local/')
    ? `The ${noun} "${name}" belongs to a local module.`
    : `The ${noun} "${name}" may come from a part of the store that only the running app has.`
}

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
