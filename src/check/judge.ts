import { STORE_KINDS } from '../compiler/model'
import type { StoreKind } from '../compiler/model'
import type { Diagnostic } from '../diagnostics/diagnostic'
import { nearest } from '../diagnostics/nearest'
import type { Source, Span } from '../diagnostics/source'
import { nodeAt, UNKNOWN } from '../shape/types'
import type { StoreShape, TypeKind } from '../shape/types'
import type { Lookup, Name } from './lookup'

export interface Verdict {
  /** The word that decided it. Lookups that share it are one. */
  span: Span
  result: 'found' | 'unknown' | Diagnostic
}

const NOUNS: Record<StoreKind, [bare: string, withArticle: string]> = {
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

const isKnown = (name: string): boolean => !name.includes(UNKNOWN)

function matches(pattern: string, name: string): boolean {
  if (isKnown(pattern)) return false
  const parts = pattern
    .split(new RegExp(`${UNKNOWN}+`))
    .map((part) => part.replace(/\W/g, (sign) => `\\${sign}`))
  return new RegExp(`^${parts.join('.*')}$`, 's').test(name)
}

/** Holds names against a store's shape. */
export class Judge {
  constructor(
    private readonly source: Source,
    private readonly shape: StoreShape,
  ) {}

  judge(lookup: Lookup): Verdict {
    const { span } = lookup.kind === 'state' ? lookup.keys[0] : lookup.type
    let prefix = ''
    let path: string[] = []
    if (lookup.namespace) {
      const { text, span: written } = lookup.namespace
      if (text === undefined) return { span, result: 'unknown' }
      prefix = text.replace(/\/?$/, '/')
      const { namespaces, types } = this.shape
      if (!namespaces.has(prefix)) {
        const patterns = [...namespaces.keys(), ...types.getters]
        if (this.mayExist(patterns, prefix)) return { span, result: 'unknown' }
        const names = [...namespaces.keys()].map((name) => name.slice(0, -1))
        return this.missing(written, 'namespaced module', text, names)
      }
      path = namespaces.get(prefix)!
    }
    return lookup.kind === 'state'
      ? this.judgeState(path, lookup.keys)
      : this.judgeType(lookup.kind, prefix, lookup.type)
  }

  private judgeType(kind: TypeKind, prefix: string, { text, span }: Name): Verdict {
    if (text === undefined) return { span, result: 'unknown' }
    const type = prefix + text
    const types = this.shape.types[kind]
    if (types.has(type)) return { span, result: 'found' }
    if (this.mayExist(types, type)) return { span, result: 'unknown' }
    return this.wrongKind(span, kind, type) ?? this.missing(span, NOUNS[kind][0], type, types)
  }

  private judgeState(modulePath: string[], keys: Name[]): Verdict {
    const path = [...modulePath]
    let node = nodeAt(this.shape.state, path)
    for (const [at, { text, span }] of keys.entries()) {
      if (text === undefined || !node) return { span, result: 'unknown' }
      path.push(text)
      if (!node.has(text)) {
        if ([...node.keys()].some((key) => matches(key, text))) return { span, result: 'unknown' }
        const siblings = [...node.keys()].map((key) => [...path.slice(0, -1), key].join('/'))
        return (
          this.wrongKind(span, 'state', path.join('/')) ??
          this.missing(span, 'state', path.join('/'), siblings)
        )
      }
      node = node.get(text)
      if (!node || at === keys.length - 1) return { span, result: 'found' }
    }
    return { span: keys[0].span, result: 'unknown' }
  }

  /** What is unknown outside a namespaced module adds nothing inside it. */
  private mayExist(patterns: Iterable<string>, name: string): boolean {
    if (
      name.startsWith('local/') &&
      !this.shape.namespaces.has(name.slice(0, name.lastIndexOf('/') + 1))
    )
      return true
    let namespace = ''
    for (const known of this.shape.namespaces.keys()) {
      if (name.startsWith(known) && known.length > namespace.length) namespace = known
    }
    return [...patterns].some((pattern) => pattern.startsWith(namespace) && matches(pattern, name))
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
      result: this.source.warning('wrong-kind', span, name, NOUNS[actual][1], NOUNS[wanted][1]),
    }
  }

  private missing(span: Span, noun: string, name: string, all: Iterable<string>): Verdict {
    const names = [...all].filter((other) => isKnown(other) && other !== 'asr/set')
    const last = (text: string): string => text.slice(text.lastIndexOf('/') + 1)
    const meant = nearest(name, names) ?? names.find((other) => last(other) === last(name))
    return { span, result: this.source.warning('unknown-name', span, noun, name, meant) }
  }
}
