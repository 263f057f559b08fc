// Writes the interfaces `State`, `Getters`, `Mutations` and `Actions`, which list a store's names.
import { key } from '../../compiler/literals'
import type { Location } from '../../diagnostics/diagnostic'
import { isKnown, WILDCARDS } from '../../project/store/patterns'
import { UNKNOWN } from '../../project/store/types'
import type { StateNode, StoreShape, TypeKind } from '../../project/store/types'
import { pascalize } from '../../syntax/vue'
import type { Copy } from './printer'

export interface StoreTypes {
  /**
   * Maps keys such as `getters cart/total` to their types. A name that is absent has the type
   * `any`.
   */
  byName: Map<string, string>
  copies: Map<string, Copy>
}

export interface Line {
  text: string
  /** Where the store defines the name that this line declares, for the source map. */
  definition?: Location
}

export const block = (head: string, lines: Line[], definition?: Location): Line[] =>
  lines.length
    ? [
        { text: `${head} {`, definition },
        ...lines.map((line) => ({ ...line, text: `  ${line.text}` })),
        { text: '}' },
      ]
    : [{ text: `${head} {}`, definition }]

/** Wraps a type in objects, as in `{ a: { b: type } }` for the keys `a` and `b`. */
export const nested = (keys: string[], type: string): string =>
  keys.reduceRight((inner, name) => `{ ${key(name)}: ${inner} }`, type)

/** Returns an index signature that gives `any` to every name that a wildcard pattern matches. */
export function anyFor(pattern: string): string {
  const type = pattern.replace(/[`\\$]/g, '\\$&').replace(WILDCARDS, '${string}')
  return `[key: ${type === '${string}' ? 'string' : `\`${type}\``}]: any`
}

export function tableLinesOf(shape: StoreShape, { byName }: StoreTypes): Line[] {
  const lineFor = (kind: TypeKind | 'state', name: string, own: string): Line => ({
    text: `${key(own)}: ${byName.get(`${kind} ${name}`) ?? 'any'}`,
    definition: shape.definitions[kind].get(name),
  })
  const patternsIn = (names: string[]): Line[] =>
    [...new Set(names.filter((name) => !isKnown(name)).map(anyFor))].map((text) => ({ text }))

  const stateOf = (module: StateNode, path: string[]): Line[] => [
    ...[...module].flatMap(([own, child]) => {
      if (!isKnown(own)) return []
      const name = [...path, own].join('/')
      return child
        ? block(`${key(own)}:`, stateOf(child, [...path, own]), shape.definitions.state.get(name))
        : lineFor('state', name, own)
    }),
    ...patternsIn([...module.keys()]),
  ]

  return [
    ...block('interface State', stateOf(shape.state, [])),
    ...(['getters', 'mutations', 'actions'] as const).flatMap((kind) => {
      const names = [...shape.types[kind]]
      return block(`interface ${pascalize(kind)}`, [
        ...names.filter(isKnown).map((name) => lineFor(kind, name, name)),
        ...patternsIn([...names, `local/${UNKNOWN}`]),
      ])
    }),
  ]
}

/** Returns the lines of the `Copied` namespace, with only the copies that some type refers to. */
export function copiedTypes({ byName, copies }: StoreTypes): string[] {
  const texts = new Map(Array.from(copies.values(), ({ name, text }) => [name, text]))
  const namesIn = (text: string): string[] =>
    text.match(/(?<=\bCopied\.)[\p{ID_Continue}$]+/gu) ?? []
  const used = new Set([...byName.values()].flatMap(namesIn))
  // The loop also visits the names that it adds, so it finds the copies that other copies use.
  for (const name of used) for (const other of namesIn(texts.get(name) ?? '')) used.add(other)
  const lines = [...used].sort().map((name) => `  type ${name} = ${texts.get(name) ?? 'any'}`)
  return lines.length ? ['declare namespace Copied {', ...lines, '}'] : []
}
