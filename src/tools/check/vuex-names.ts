// Checks a lookup against the shape of the Vuex store.
import { allNamesIn } from '../../analysis/lookup'
import type { Lookup, Name } from '../../analysis/lookup'
import type { Reached } from '../../analysis/use'
import { STORE_KINDS } from '../../compiler/model'
import type { StoreKind } from '../../compiler/model'
import { nearest } from '../../diagnostics/nearest'
import type { Source, Span } from '../../diagnostics/source'
import { isKnown, lastKeyOf, matches, WILDCARDS } from '../../project/store/patterns'
import type { StoreQuestions } from '../../project/store/protocol'
import { nodeAt, UNKNOWN, UNSEEN } from '../../project/store/types'
import type { ModulePlace, StoreShape, TypeKind } from '../../project/store/types'
import { bestVerdictOf, foundVerdict, uncheckedVerdict, wrongVerdict } from './verdict'
import type { Verdict } from './verdict'

export const VUEX_NOUNS: Record<StoreKind, [bare: string, withArticle: string]> = {
  state: ['state', 'state'],
  getters: ['getter', 'a getter'],
  mutations: ['mutation', 'a mutation'],
  actions: ['action', 'an action'],
}

/** For each kind of name, the kind that it is most often confused with. */
const MISTAKEN_FOR = {
  state: 'getters',
  getters: 'state',
  mutations: 'actions',
  actions: 'mutations',
} as const

const ROOT_MODULE: ModulePlace = { namespace: '', path: [] }

/** Checks one lookup against a store's shape. */
export class VuexChecker {
  /** The names and patterns that the lookup may refer to. `check` fills this list. */
  readonly reaches: Reached[] = []

  constructor(
    private readonly source: Source,
    private readonly shape: StoreShape,
    private readonly store: Pick<StoreQuestions, 'wordInPlaceOf'>,
    private readonly lookup: Lookup,
  ) {}

  check(): Verdict {
    const readings = [this.lookup, ...(this.lookup.or ?? [])]
    return bestVerdictOf(readings.map((each) => this.checkReading(each)))
  }

  private checkReading(lookup: Lookup): Verdict {
    const { namespace = [ROOT_MODULE] } = lookup
    if (namespace === 'any') return this.checkAnywhere(lookup)
    if (Array.isArray(namespace))
      return bestVerdictOf(namespace.map((module) => this.checkIn(module, lookup)))
    return this.checkInNamespace(namespace, lookup)
  }

  /** Checks a lookup whose namespace is written out, as in `mapGetters('cart', ['total'])`. */
  private checkInNamespace({ text, pattern = UNKNOWN, span }: Name, lookup: Lookup): Verdict {
    const prefix = (text ?? pattern).replace(/\/?$/, '/')
    const { namespaces, types } = this.shape
    const path = namespaces.get(prefix)
    if (path) return this.checkIn({ namespace: prefix, path }, lookup)
    if (text === undefined) return this.checkAnywhere(lookup, prefix)

    const patterns = this.patternsFor([...namespaces.keys(), ...types.getters], prefix)
    if (!patterns.length) {
      const names = [...namespaces.keys()].map((name) => name.slice(0, -1))
      return this.missing(span, 'namespaced module', text, names)
    }
    const wrongModule = this.typoInUnseenModule(patterns, span, 'namespaced module', text)
    if (wrongModule) return wrongModule
    const name = lookup.kind === 'state' ? lookup.keys[0] : lookup.type
    if (!name.text) return this.unchecked(name.span)
    return this.matchedByPatterns(
      patterns,
      name.span,
      VUEX_NOUNS[lookup.kind][0],
      prefix + name.text,
    )
  }

  private checkIn({ namespace, path }: ModulePlace, lookup: Lookup): Verdict {
    return lookup.kind === 'state'
      ? this.checkState(path, lookup.keys)
      : this.checkType(lookup.kind, namespace, lookup.type)
  }

  /**
   * Checks a lookup whose module isn't known. It is reported only if no module has the name, and
   * the name looks like a typo of one that exists.
   */
  private checkAnywhere(lookup: Lookup, prefix?: string): Verdict {
    if (lookup.kind === 'state') return this.unchecked(lookup.keys[0].span)
    const { kind, type } = lookup
    const { text, pattern = UNKNOWN, span } = type
    this.reaches.push([kind, (prefix ?? UNKNOWN) + (text ?? pattern)])
    if (text === undefined || prefix) return this.unchecked(span)

    const [noun] = VUEX_NOUNS[kind]
    const types = [...this.shape.types[kind]]
    // Cut each of the store's names down to as many segments as `text` has.
    const tails = types.map((each) => each.split('/').slice(-text.split('/').length).join('/'))
    const patterns = types.filter(
      (each, at) => !isKnown(each) && (matches(tails[at], text) || !isKnown(lastKeyOf(each))),
    )
    if (patterns.length) return this.matchedByPatterns(patterns, span, noun, text)
    // A name that the project defines somewhere may belong to a module that isn't registered.
    const isTypo =
      !tails.includes(text) &&
      nearest(text, tails) &&
      !this.store.wordInPlaceOf(lastKeyOf(text)).isDefined
    return isTypo ? this.missing(span, noun, text, tails) : this.unchecked(span)
  }

  /** Checks the name of a getter, a mutation or an action in the namespace `prefix`. */
  private checkType(
    kind: TypeKind,
    prefix: string,
    { text, pattern = UNKNOWN, span }: Name,
  ): Verdict {
    const type = prefix + (text ?? pattern)
    this.reaches.push([kind, type])
    if (text === undefined) return this.unchecked(span)
    const types = this.shape.types[kind]
    if (types.has(type)) return foundVerdict(span)
    const [noun] = VUEX_NOUNS[kind]
    const patterns = this.patternsFor(types, type)
    if (patterns.length) return this.matchedByPatterns(patterns, span, noun, type)
    return this.wrongKind(span, kind, type) ?? this.missing(span, noun, type, types)
  }

  /** Follows `keys` through the modules. The keys below a module's own key aren't checked here. */
  private checkState(modulePath: string[], keys: Name[]): Verdict {
    const path = [...modulePath]
    let node = nodeAt(this.shape.state, path)
    for (const [at, { text, span }] of keys.entries()) {
      if (text === undefined || !node) return this.unchecked(span)
      if (!node.has(text)) return this.checkAbsentKey(span, path, text, [...node.keys()])
      path.push(text)
      node = node.get(text)
      if (!node) this.reaches.push(['state', path.join('/')])
      if (!node || at === keys.length - 1) return foundVerdict(span)
    }
    return this.unchecked(keys[0].span)
  }

  /**
   * Decides whether a state key that a module lacks is wrong or only unchecked. `ownKeys` are the
   * keys that the module at `modulePath` does have.
   */
  private checkAbsentKey(
    span: Span,
    modulePath: string[],
    key: string,
    ownKeys: string[],
  ): Verdict {
    const fullNameOf = (own: string): string => [...modulePath, own].join('/')
    const name = fullNameOf(key)
    const patterns = ownKeys.filter((own) => matches(own, key))
    if (patterns.length) return this.matchedByPatterns(patterns, span, 'state', name)
    return (
      this.wrongKind(span, 'state', name) ??
      this.missing(span, 'state', name, ownKeys.map(fullNameOf))
    )
  }

  /**
   * Returns the wildcard patterns among `all` that match `name`. A pattern from outside the name's
   * namespaced module doesn't count, as unknown code out there can't add names to that module.
   * Local modules are registered at run time, so any name under `local/` may exist.
   */
  private patternsFor(all: Iterable<string>, name: string): string[] {
    const { namespaces } = this.shape
    if (name.startsWith('local/') && !namespaces.has(name.slice(0, name.lastIndexOf('/') + 1)))
      return [UNKNOWN]
    let namespace = ''
    for (const known of namespaces.keys()) {
      if (name.startsWith(known) && known.length > namespace.length) namespace = known
    }
    return [...all].filter((pattern) => pattern.startsWith(namespace) && matches(pattern, name))
  }

  /**
   * Judges a name that only wildcard patterns match. It is unchecked unless it is surely a typo.
   */
  private matchedByPatterns(patterns: string[], span: Span, noun: string, name: string): Verdict {
    return this.typoInUnseenModule(patterns, span, noun, name) ?? this.unchecked(span)
  }

  /**
   * A module that the project registers in code which wasn't run is still written somewhere in the
   * project. So a name is wrong if the project defines it nowhere, but defines a similar word.
   */
  private typoInUnseenModule(
    patterns: string[],
    span: Span,
    noun: string,
    name: string,
  ): Verdict | undefined {
    const key = lastKeyOf(name)
    const isOwn = patterns.every(
      (pattern) => pattern.includes(UNSEEN) && !pattern.includes(UNKNOWN),
    )
    const meant = isOwn && /^[\w$]+$/.test(key) && this.store.wordInPlaceOf(key).nearest
    if (!meant) return undefined
    const shown = name.split('/').filter(isKnown).join('/')
    const suggestion = shown.slice(0, -key.length) + meant
    return wrongVerdict(span, this.source.warning('unknown-name', span, noun, shown, suggestion))
  }

  /** Reports a name that exists as another kind, such as an action that is committed. */
  private wrongKind(span: Span, wanted: StoreKind, name: string): Verdict | undefined {
    const keys = name.split('/')
    const isState = !!nodeAt(this.shape.state, keys.slice(0, -1))?.has(keys.at(-1)!)
    const has = (kind: StoreKind): boolean =>
      kind === 'state' ? isState : this.shape.types[kind].has(name)
    const actual = [MISTAKEN_FOR[wanted], ...STORE_KINDS].find(
      (kind) => kind !== wanted && has(kind),
    )
    if (!actual) return undefined
    const [actualNoun, wantedNoun] = [VUEX_NOUNS[actual][1], VUEX_NOUNS[wanted][1]]
    return wrongVerdict(span, this.source.warning('wrong-kind', span, name, actualNoun, wantedNoun))
  }

  private missing(span: Span, noun: string, name: string, all: Iterable<string>): Verdict {
    const names = [...all].filter((other) => isKnown(other) && other !== 'asr/set')
    const meant =
      nearest(name, names) ?? names.find((other) => lastKeyOf(other) === lastKeyOf(name))
    const shown = name.replace(WILDCARDS, '…')
    return wrongVerdict(span, this.source.warning('unknown-name', span, noun, shown, meant))
  }

  private unchecked(span: Span): Verdict {
    return uncheckedVerdict(span, whyLookupIsUnchecked(this.lookup))
  }
}

function whyLookupIsUnchecked(lookup: Lookup): string {
  const { kind, namespace } = lookup
  const [noun] = VUEX_NOUNS[kind]
  const names = allNamesIn(lookup)
  const changing = names.find(({ text }) => text === undefined)
  if (changing) {
    const shown = changing.pattern?.replace(WILDCARDS, '…') ?? '…'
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
