import { STORE_KINDS } from '../../compiler/model'
import type { StoreKind } from '../../compiler/model'
import type { Diagnostic } from '../../diagnostics/diagnostic'
import { nearest } from '../../diagnostics/nearest'
import type { Source, Span } from '../../diagnostics/source'
import type { StoreQuestions } from '../../project/store/protocol'
import { nodeAt, UNKNOWN, UNSEEN } from '../../project/store/types'
import type { ModulePlace, StoreShape, TypeKind } from '../../project/store/types'
import type { Reached } from '../../analysis/use'
import type { Lookup, Name } from '../../analysis/lookup'
import { isKnown, lastKeyOf, matches, WILDCARDS } from '../../project/store/patterns'

export interface Verdict {
  /** The word that decided it. Lookups that share it are one. */
  span: Span
  result: 'found' | 'unknown' | Diagnostic
}

export const VUEX_NOUNS: Record<StoreKind, [bare: string, withArticle: string]> = {
  state: ['state', 'state'],
  getters: ['getter', 'a getter'],
  mutations: ['mutation', 'a mutation'],
  actions: ['action', 'an action'],
}

const MISTAKEN_FOR = {
  state: 'getters',
  getters: 'state',
  mutations: 'actions',
  actions: 'mutations',
} as const

const ROOT_MODULE: ModulePlace = { namespace: '', path: [] }

const bestOf = (verdicts: Verdict[]): Verdict =>
  verdicts.find(({ result }) => result === 'found') ??
  verdicts.find(({ result }) => result === 'unknown') ??
  verdicts[0]

/** Checks names against a store's shape. */
export class VuexChecker {
  private reached: Reached[] = []

  constructor(
    private readonly source: Source,
    private readonly shape: StoreShape,
    private readonly store: Pick<StoreQuestions, 'wordInPlaceOf'>,
  ) {}

  check(lookup: Lookup): Verdict & { reaches: Reached[] } {
    const reaches = (this.reached = [])
    return { ...bestOf([lookup, ...(lookup.or ?? [])].map((each) => this.checkOne(each))), reaches }
  }

  private checkOne(lookup: Lookup): Verdict {
    const { namespace = [ROOT_MODULE] } = lookup
    if (namespace === 'any') return this.checkAnywhere(lookup)
    if (Array.isArray(namespace))
      return bestOf(namespace.map((module) => this.checkIn(module, lookup)))

    const { text, pattern = UNKNOWN, span } = namespace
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
    const name = lookup.kind === 'state' ? lookup.keys[0] : lookup.type
    return (
      this.unseen(patterns, span, 'namespaced module', text) ??
      (name.text
        ? this.unseen(patterns, name.span, VUEX_NOUNS[lookup.kind][0], prefix + name.text)
        : undefined) ?? { span: name.span, result: 'unknown' }
    )
  }

  private checkIn({ namespace, path }: ModulePlace, lookup: Lookup): Verdict {
    return lookup.kind === 'state'
      ? this.checkState(path, lookup.keys)
      : this.checkType(lookup.kind, namespace, lookup.type)
  }

  /** Where the module isn't known, only a typo of a name that no module has is sure to be wrong. */
  private checkAnywhere(lookup: Lookup, prefix?: string): Verdict {
    if (lookup.kind === 'state') return { span: lookup.keys[0].span, result: 'unknown' }
    const { kind, type } = lookup
    const { text, pattern = UNKNOWN, span } = type
    this.reached.push([kind, (prefix ?? UNKNOWN) + (text ?? pattern)])
    const types = [...this.shape.types[kind]]
    if (text === undefined || prefix) return { span, result: 'unknown' }

    const tails = types.map((each) => each.split('/').slice(-text.split('/').length).join('/'))
    const patterns = types.filter(
      (each, at) => !isKnown(each) && (matches(tails[at], text) || !isKnown(lastKeyOf(each))),
    )
    if (patterns.length)
      return this.unseen(patterns, span, VUEX_NOUNS[kind][0], text) ?? { span, result: 'unknown' }
    // It may be in a module that isn't registered.
    const isTypo =
      !tails.includes(text) &&
      nearest(text, tails) &&
      !this.store.wordInPlaceOf(lastKeyOf(text)).isDefined
    return isTypo
      ? this.missing(span, VUEX_NOUNS[kind][0], text, tails)
      : { span, result: 'unknown' }
  }

  private checkType(
    kind: TypeKind,
    prefix: string,
    { text, pattern = UNKNOWN, span }: Name,
  ): Verdict {
    const type = prefix + (text ?? pattern)
    this.reached.push([kind, type])
    if (text === undefined) return { span, result: 'unknown' }
    const types = this.shape.types[kind]
    if (types.has(type)) return { span, result: 'found' }
    const patterns = this.patternsFor(types, type)
    if (patterns.length)
      return this.unseen(patterns, span, VUEX_NOUNS[kind][0], type) ?? { span, result: 'unknown' }
    return this.wrongKind(span, kind, type) ?? this.missing(span, VUEX_NOUNS[kind][0], type, types)
  }

  private checkState(modulePath: string[], keys: Name[]): Verdict {
    const path = [...modulePath]
    let node = nodeAt(this.shape.state, path)
    for (const [at, { text, span }] of keys.entries()) {
      if (text === undefined || !node) return { span, result: 'unknown' }
      path.push(text)
      if (!node.has(text)) {
        const patterns = [...node.keys()].filter((key) => matches(key, text))
        if (patterns.length)
          return this.unseen(patterns, span, 'state', path.join('/')) ?? { span, result: 'unknown' }
        const siblings = [...node.keys()].map((key) => [...path.slice(0, -1), key].join('/'))
        return (
          this.wrongKind(span, 'state', path.join('/')) ??
          this.missing(span, 'state', path.join('/'), siblings)
        )
      }
      node = node.get(text)
      if (!node) this.reached.push(['state', path.join('/')])
      if (!node || at === keys.length - 1) return { span, result: 'found' }
    }
    return { span: keys[0].span, result: 'unknown' }
  }

  /** The patterns that `name` fits. What is unknown outside a namespaced module adds nothing inside it. */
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

  /** A module that the project registers unseen is still written somewhere in it, with its names. */
  private unseen(patterns: string[], span: Span, noun: string, name: string): Verdict | undefined {
    const key = lastKeyOf(name)
    const isOwn = patterns.every(
      (pattern) => pattern.includes(UNSEEN) && !pattern.includes(UNKNOWN),
    )
    const meant = isOwn && /^[\w$]+$/.test(key) && this.store.wordInPlaceOf(key).nearest
    if (!meant) return undefined
    const shown = name.split('/').filter(isKnown).join('/')
    return {
      span,
      result: this.source.warning(
        'unknown-name',
        span,
        noun,
        shown,
        shown.slice(0, -key.length) + meant,
      ),
    }
  }

  private wrongKind(span: Span, wanted: StoreKind, name: string): Verdict | undefined {
    const keys = name.split('/')
    const isState = !!nodeAt(this.shape.state, keys.slice(0, -1))?.has(keys.at(-1)!)
    const has = (kind: StoreKind): boolean =>
      kind === 'state' ? isState : this.shape.types[kind].has(name)
    const actual = [MISTAKEN_FOR[wanted], ...STORE_KINDS].find(
      (kind) => kind !== wanted && has(kind),
    )
    if (!actual) return undefined
    return {
      span,
      result: this.source.warning(
        'wrong-kind',
        span,
        name,
        VUEX_NOUNS[actual][1],
        VUEX_NOUNS[wanted][1],
      ),
    }
  }

  private missing(span: Span, noun: string, name: string, all: Iterable<string>): Verdict {
    const names = [...all].filter((other) => isKnown(other) && other !== 'asr/set')
    const meant =
      nearest(name, names) ?? names.find((other) => lastKeyOf(other) === lastKeyOf(name))
    const shown = name.replace(WILDCARDS, '…')
    return { span, result: this.source.warning('unknown-name', span, noun, shown, meant) }
  }
}
