// TypeScript narrows an expression, and a binder has none. So it borrows one that a `v-if` has for the same value.
import { quote } from '../../compiler/literals'
import { isChoice, isFixed, keyOf } from '../../compiler/model'
import type { Binding, Segment } from '../../compiler/model'

const CONDITION = /\bv-(?:else-)?if=(["'])([^]*?)\1/g
const CHAIN = /(?<![\w$.])[\w$]+(\??\.[\w$]+)+/g

/** `type`, as far as the template's conditions narrow it where the binder is. */
export function narrowed(type: string, { source }: Binding, template: string): string {
  if (isChoice(source) || source.kind === 'pass' || !isFixed(source.path)) return type
  const { kind, path } = source
  const keysOf = (segments: Segment[]): string[] => segments.map(keyOf)
  const id = keysOf(path.segments.filter(({ role }) => role === 'module')).join('/')
  const owners = [
    {
      keys: keysOf(path.segments.filter(({ role }) => role !== 'module')),
      shape: `{ $id: ${quote(id)} }`,
    },
    { keys: [kind, ...keysOf(path.segments)], shape: '{ commit: unknown }' },
  ]
  const chains = [...template.matchAll(CONDITION)]
    .flatMap(([, , condition]) => condition.match(CHAIN) ?? [])
    .map((chain) => chain.split(/\??\./))
  for (const { keys, shape } of owners) {
    const found = chains.find((chain) => keys.every((key, at) => chain[at + 1] === key))
    if (!found) continue
    const value = [found[0], ...keys].join('.')
    return `VuexAsr.Narrowed<${type}, typeof ${found[0]}, ${shape}, typeof ${value}>`
  }
  return type
}
