import type * as t from '../syntax/ast'
import { calleeName, keyName, literalText } from '../syntax/babel'
import { constantOf, valueOf } from '../syntax/values'
import type { Path } from '../syntax/path'

/** Calls that give their one argument back, as far as a component's options go. */
const DEFINERS = /^(_?define(Vapor|Nuxt)?Component|markRaw)$/
const MAX_DEPTH = 20

/** A property, or a place where any may come from. */
type Entry = { name: string; value: Path } | undefined

/** An object's properties, with those that it spreads, as far as this file shows them. */
export class Properties {
  constructor(
    private readonly entries: Entry[],
    /** Where the object starts. */
    readonly place?: number | null,
  ) {}

  static of(path: Path): Properties | undefined {
    const entries = entriesOf(path, 0)
    return entries && new Properties(entries, path.node.start)
  }

  get names(): string[] {
    return this.entries.flatMap((entry) => entry?.name ?? [])
  }

  get isOpen(): boolean {
    return this.entries.includes(undefined)
  }

  /** The value of `name`, unless it has none or may have another. */
  get(name: string): Path | undefined {
    return this.entries.findLast((entry) => !entry || entry.name === name)?.value
  }

  /** Whether `get` can't tell. */
  isUnsure(name: string): boolean {
    return this.isOpen && !this.get(name)
  }
}

function entriesOf(start: Path, depth: number): Entry[] | undefined {
  const path = constantOf(start)
  if (depth > MAX_DEPTH) return undefined
  const within = (part: Path): Entry[] => entriesOf(part, depth + 1) ?? [undefined]

  if (path.is('ObjectExpression')) {
    return path.list('properties').flatMap((property) => {
      if (property.is('SpreadElement')) return within(property.get('argument'))
      const name = keyName(property.node)
      return [name === undefined ? undefined : { name, value: valueOf(property) }]
    })
  }
  // The short form of `props`.
  if (path.is('ArrayExpression')) {
    return path.list('elements').flatMap((value) => {
      if (value.is('SpreadElement')) return within(value.get('argument'))
      const name = literalText(constantOf(value).node)
      return [name ? { name, value } : undefined]
    })
  }
  if (!path.is('CallExpression')) return undefined

  const name = calleeName(path.node) ?? ''
  const args = path.list('arguments')
  const { object } = path.node.callee as Partial<t.MemberExpression>
  const isCalledOn = (owner: string): boolean =>
    object?.type === 'Identifier' && object.name === owner
  // What Vue makes of `defineOptions`, `defineModel` and a prop's default.
  if (name === '_mergeModels' || (name === 'assign' && isCalledOn('Object')))
    return args.flatMap(within)
  if (name === '_mergeDefaults') return within(args[0])
  const isDefiner = DEFINERS.test(name) || (name === 'extend' && isCalledOn('Vue'))
  return isDefiner && args.length === 1 ? entriesOf(args[0], depth + 1) : undefined
}
