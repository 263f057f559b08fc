// Recognizes the names of binders, such as `asr-bind-state`, in all their spellings.
import { nearest } from '../../diagnostics/nearest'
import type { Source, Span } from '../../diagnostics/source'
import type { Kind } from '../model'

export type BinderKind = Kind | 'config' | 'debug'

const ATTRIBUTES: Record<string, BinderKind> = {
  'asr-bind-state': 'state',
  'asr-bind-getters': 'getters',
  'asr-bind-mutations': 'mutations',
  'asr-bind-actions': 'actions',
  'asr-bind-config': 'config',
  'asr-bind-state-config': 'config',
  'asr-pass': 'pass',
  'asr-debug': 'debug',
}

const normalizeAttributeName = (name: string): string => name.toLowerCase().replaceAll('-', '')

/** The kind of each binder by its normalized name. Singular spellings count too. */
const KIND_BY_ATTRIBUTE = new Map<string, BinderKind>()
for (const [name, kind] of Object.entries(ATTRIBUTES)) {
  KIND_BY_ATTRIBUTE.set(normalizeAttributeName(name), kind)
  const isPlural = /(getter|mutation|action)s$/.test(name)
  if (isPlural) KIND_BY_ATTRIBUTE.set(normalizeAttributeName(name).slice(0, -1), kind)
}

/** Matches every name that `binderKindOf` takes for a binder, or for a misspelled one. */
export const MAY_NAME_BINDER = /asr|bind/i

export const knownBinder = (name: string): BinderKind | undefined =>
  KIND_BY_ATTRIBUTE.get(normalizeAttributeName(name))

/**
 * Returns the kind of binder that an attribute's name denotes. Throws for a likely typo, but an
 * unrelated name such as `asr-language` is simply no binder.
 */
export function binderKindOf(source: Source, name: string, span: Span): BinderKind | undefined {
  if (!MAY_NAME_BINDER.test(name) || name.startsWith('data-')) return undefined
  const kind = knownBinder(name)
  if (kind) return kind

  const isMeant = /^(v-)?asr[-_]?bind/i.test(name)
  const kebab = name.replace(/\B[A-Z](?=[a-z])/g, '-$&')
  const meant = nearest(kebab, Object.keys(ATTRIBUTES), isMeant ? Infinity : 2)
  if (meant || isMeant) throw source.error('unknown-binder', span, name, meant ?? 'asr-bind-state')
  return undefined
}

/**
 * Finds the first binder in markup that the compiler doesn't parse, such as a `template:` string.
 * Comments are skipped.
 */
export function findBinderIn(markup: string): Span | undefined {
  const blank = (text: string): string => ' '.repeat(text.length)
  // Matches an `asr…` name before a `=`, or `asr-debug` without a value.
  const attribute = /(?<=[\s(,:])asr[\w-]+(?=\s*=|(?<=debug)[\s/>),])/gi
  for (const found of markup.replace(/<!--[^]*?-->|^\s*\/\/.*$/gm, blank).matchAll(attribute)) {
    if (knownBinder(found[0])) return { start: found.index, end: found.index + found[0].length }
  }
  return undefined
}
