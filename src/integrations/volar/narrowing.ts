// Lets a `v-if` narrow a binding's type. TypeScript only narrows expressions, and a binder is a
// string, so the type is taken from an expression in a `v-if` that reads the same value.
import { quote } from '../../compiler/literals'
import { isChoice, isFixed, keyOf } from '../../compiler/model'
import type { Binding, Segment } from '../../compiler/model'

/** Matches `v-if="…"` and `v-else-if="…"`, and captures the quote and the condition. */
const CONDITION = /\bv-(?:else-)?if=(["'])([^]*?)\1/g
/** Matches a chain of properties, such as `$store.state.User?.error`. */
const CHAIN = /(?<![\w$.])[\w$]+(\??\.[\w$]+)+/g

/** Returns the code of `type`, wrapped so that the conditions around the binder narrow it. */
export function narrowed(type: string, { source }: Binding, template: string): string {
  if (isChoice(source) || source.kind === 'pass' || !isFixed(source.path)) return type
  const { kind, path } = source
  const keysOf = (segments: Segment[]): string[] => segments.map(keyOf)
  const id = keysOf(path.segments.filter(({ role }) => role === 'module')).join('/')
  // The value may be read from a Pinia store (`user.error`) or from Vuex
  // (`$store.state.User.error`).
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
