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

const squash = (name: string): string => name.toLowerCase().replaceAll('-', '')

const KIND_BY_ATTRIBUTE = new Map(
  Object.entries(ATTRIBUTES).flatMap(([name, kind]) => {
    const plural = /(getter|mutation|action)s$/.test(name)
    return [squash(name), ...(plural ? [squash(name).slice(0, -1)] : [])].map(
      (spelling) => [spelling, kind] as const,
    )
  }),
)

export const knownBinder = (name: string): BinderKind | undefined =>
  KIND_BY_ATTRIBUTE.get(squash(name))

/** The binder that an attribute is. A near miss is an error; `asr-language` is left alone. */
export function binderKindOf(source: Source, name: string, span: Span): BinderKind | undefined {
  if (!/asr|bind/i.test(name) || name.startsWith('data-')) return undefined
  const kind = knownBinder(name)
  if (kind) return kind

  const isMeant = /^(v-)?asr[-_]?bind/i.test(name)
  const kebab = name.replace(/\B[A-Z](?=[a-z])/g, '-$&')
  const meant = nearest(kebab, Object.keys(ATTRIBUTES), isMeant ? Infinity : 2)
  if (meant || isMeant) throw source.error('unknown-binder', span, name, meant ?? 'asr-bind-state')
  return undefined
}

/** The first binder in markup that isn't compiled, such as Pug or a string. */
export function findBinderIn(markup: string): Span | undefined {
  const blank = (text: string): string => ' '.repeat(text.length)
  const attribute = /(?<=[\s(,:])asr[\w-]+(?=\s*=|(?<=debug)[\s/>),])/gi
  for (const found of markup.replace(/<!--[^]*?-->|^\s*\/\/.*$/gm, blank).matchAll(attribute)) {
    if (knownBinder(found[0])) return { start: found.index, end: found.index + found[0].length }
  }
  return undefined
}
