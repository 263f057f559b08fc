// Reads a component's options object, as far as its own file shows it.
import type * as t from './ast'
import { calleeName, keyName, literalText } from './babel'
import { exportsIn } from './exports'
import { Path } from './path'
import { constantOf, returnsOf, propertyValueOf } from './values'

/** Calls that give their one argument back, as far as a component's options go. */
const OPTIONS_WRAPPER = /^(_?define(Vapor|Nuxt)?Component|markRaw)$/
const MAP_HELPERS = /^map(State|WritableState|Getters|Mutations|Actions)$/
const MAX_SPREAD_DEPTH = 20

export interface Property {
  name: string
  value: Path
}

/** `undefined` stands for a spread or a computed key, which may give any property. */
type OptionEntry = Property | undefined

/** An object's properties with those that it spreads, or the names in a list such as `props`. */
export class Properties {
  constructor(
    private readonly entries: OptionEntry[],
    /** The object or array literal, or else the call that merges several. */
    readonly path: Path,
  ) {}

  static of(given: Path): Properties | undefined {
    const path = withoutDefiners(given)
    const entries = optionEntriesOf(path, 0)
    return entries && new Properties(entries, path)
  }

  get known(): Property[] {
    return this.entries.filter((entry) => !!entry)
  }

  get names(): string[] {
    return this.known.map(({ name }) => name)
  }

  /** Whether it may have properties that this file doesn't show. */
  get isOpen(): boolean {
    return this.entries.includes(undefined)
  }

  /** The value of `name`, unless it has none or a later spread may replace it. */
  get(name: string): Path | undefined {
    return this.entries.findLast((entry) => !entry || entry.name === name)?.value
  }

  /** Whether `get` can't tell. */
  isUnsure(name: string): boolean {
    return this.isOpen && !this.get(name)
  }

  /** The values that hold an option's names: the option's own, or the results of `data` and `setup`. */
  tablesOf(option: string): Path[] {
    const written = this.known.findLast(({ name }) => name === option)
    const value = written && constantOf(written.value)
    if (!value) return []
    return value.isFunction() ? returnsOf(value).map((result) => constantOf(result)) : [value]
  }

  /** The members that an option is seen to declare. */
  membersOf(option: string): Property[] {
    return this.tablesOf(option).flatMap((table) => Properties.of(table)?.known ?? [])
  }

  /** Whether an option may declare more than `membersOf` gives. */
  hidesMembersOf(option: string): boolean {
    return this.tablesOf(option).some((table) => Properties.of(table)?.isOpen ?? true)
  }

  /** The values of `extends` and `mixins`, in Vue's order. A list that can't be read stands for itself. */
  get bases(): Path[] {
    const listed = this.tablesOf('mixins').flatMap((list) =>
      list.is('ArrayExpression') ? list.list('elements') : list,
    )
    return [...this.tablesOf('extends'), ...listed]
  }
}

/** What a script exports as its default, also with `module.exports`. */
export function defaultExportOf(program: Path): Path | undefined {
  const exported = exportsIn(program).named.get('default')
  if (exported) return exported instanceof Path ? exported : undefined
  return program
    .list('body')
    .filter((statement) => statement.is('ExpressionStatement'))
    .map((statement) => statement.get('expression'))
    .find(assignsModuleExports)
    ?.get('right')
}

function assignsModuleExports({ node }: Path): boolean {
  const target = node.type === 'AssignmentExpression' ? node.left : undefined
  return !!target && isMemberOf(target, 'module') && keyName(target) === 'exports'
}

/** Whether an option that is added or extended in `object` counts, and no spread replaces it. */
export function canExtend(object: t.ObjectExpression, option: string): boolean {
  const keys = object.properties.map(keyName)
  return keys.lastIndexOf(undefined) <= keys.lastIndexOf(option)
}

const isMemberOf = (node: t.Node, owner: string): boolean =>
  node.type === 'MemberExpression' &&
  node.object.type === 'Identifier' &&
  node.object.name === owner

function withoutDefiners(given: Path, depth: number = 0): Path {
  const path = constantOf(given)
  if (!path.is('CallExpression') || path.node.arguments.length !== 1 || depth > MAX_SPREAD_DEPTH)
    return path
  const name = calleeName(path.node) ?? ''
  const isDefiner =
    OPTIONS_WRAPPER.test(name) || (name === 'extend' && isMemberOf(path.node.callee, 'Vue'))
  return isDefiner ? withoutDefiners(path.list('arguments')[0], depth + 1) : path
}

function optionEntriesOf(path: Path, depth: number): OptionEntry[] | undefined {
  if (depth > MAX_SPREAD_DEPTH) return undefined
  const within = (part: Path): OptionEntry[] =>
    optionEntriesOf(withoutDefiners(part), depth + 1) ?? [undefined]

  if (path.is('ObjectExpression')) {
    return path.list('properties').flatMap((property) => {
      if (property.is('SpreadElement')) return within(property.get('argument'))
      const name = keyName(property.node)
      return [name === undefined ? undefined : { name, value: propertyValueOf(property) }]
    })
  }
  if (path.is('ArrayExpression')) {
    return path.list('elements').flatMap((value) => {
      if (value.is('SpreadElement')) return within(value.get('argument'))
      const name = literalText(constantOf(value).node)
      return [name ? { name, value } : undefined]
    })
  }
  if (!path.is('CallExpression') || !path.node.arguments.length) return undefined

  const name = calleeName(path.node) ?? ''
  const args = path.list('arguments')
  // Vue compiles `defineOptions`, `defineModel` and a prop's default into these calls.
  if (name === '_mergeModels' || (name === 'assign' && isMemberOf(path.node.callee, 'Object')))
    return args.flatMap(within)
  if (name === '_mergeDefaults') return within(args[0])
  return MAP_HELPERS.test(name) ? within(args.at(-1)!) : undefined
}
