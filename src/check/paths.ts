// The paths that vuex-pathify and vuex-map-fields take.
import { pathifyNames } from '../shape/pathify'
import { UNKNOWN } from '../shape/types'
import type { Lookup, Name, Namespace } from './lookup'

export function fieldLookups(namespace: Namespace | undefined, { text, span }: Name): Lookup[] {
  return [{ kind: 'state', namespace, keys: [{ text: text?.split(/[.[]/)[0], span }] }]
}

/** `module/key@inner` reads a getter or the state, and is written by an action or a mutation. */
export function pathifyLookup(
  helper: 'get' | 'sync' | 'set' | 'call',
  path: Name,
  prefix: string | undefined,
): Lookup {
  const { span } = path
  const written =
    (prefix ? prefix.replace(/([^/@])$/, '$1/') : '') + (path.text ?? path.pattern ?? UNKNOWN)
  const [type, setter] = written
    .replace(/[*]|:\w+/g, UNKNOWN)
    .replace(/@[^|]*|!/g, '')
    .split('|')
  const nameOf = (text: string): Name => ({
    text: text.includes(UNKNOWN) ? undefined : text,
    pattern: text,
    span,
  })
  if (helper === 'call') return { kind: 'actions', type: nameOf(type) }

  const keys = type.split(/[/.]/)
  const beside = (name: string): Name => nameOf([...keys.slice(0, -1), name].join('/'))
  const standard = pathifyNames(keys.at(-1)!)
  const reads: Lookup[] = [
    { kind: 'state', keys: keys.map(nameOf) },
    { kind: 'getters', type: nameOf(type) },
  ]
  const writes = (['mutations', 'actions'] as const).flatMap((kind): Lookup[] =>
    [setter ?? standard[kind], keys.at(-1)!].map((name) => ({ kind, type: beside(name) })),
  )
  // A write's state isn't needed, and what a `sync` writes with is used whether or not it reads.
  const [first, ...others] = helper === 'get' ? reads : [...reads, ...writes]
  return { ...first, or: others }
}
