// Reads a component's options object statically, without looking into other files.
import type * as t from './ast'
import { calleeName, keyName, literalText } from './babel'
import { exportsIn } from './exports'
import { Path } from './path'
import { constantOf, returnsOf, propertyValueOf } from './values'

/** Functions such as `defineComponent`, whose result has the same options as their argument. */
const OPTIONS_WRAPPER = /^(_?define(Vapor|Nuxt)?Component|markRaw)$/
const MAP_HELPERS = /^map(State|WritableState|Getters|Mutations|Actions)$/
const MAX_SPREAD_DEPTH = 20

export interface Property {
  name: string
  value: Path
}

/**
 * An entry is undefined for a computed key or an unresolved spread, which may define any property.
 */
type OptionEntry = Property | undefined

/**
 * The properties of an object, including those that it spreads. For an array of names, such as
 * `props: ['a']`, each name counts as a property.
 */
export class Properties {
  constructor(
    private readonly entries: OptionEntry[],
    /** The object or array literal, or a call such as `Object.assign(…)` or `mapState(…)`. */
    readonly path: Path,
  ) {}

  /** Reads the properties of an expression, or returns undefined if it can't be resolved. */
  static of(given: Path): Properties | undefined {
    const path = unwrapOptions(given)
    const entries = optionEntriesOf(path, 0)
    return entries && new Properties(entries, path)
  }

  get known(): Property[] {
    return this.entries.filter((entry) => !!entry)
  }

  get names(): string[] {
    return this.known.map(({ name }) => name)
  }

  /** Whether the object may have more properties than `known` lists. */
  get isOpen(): boolean {
    return this.entries.includes(undefined)
  }

  /**
   * Returns the value of `name`, or undefined if there is none or a later entry may override it.
   */
  get(name: string): Path | undefined {
    return this.entries.findLast((entry) => !entry || entry.name === name)?.value
  }

  /** Whether `name` may have a value that `get` can't find. */
  isUnsure(name: string): boolean {
    return this.isOpen && !this.get(name)
  }

  /**
   * Returns the objects or arrays that list an option's members: the option's value, or the values
   * that it returns if it is a function, as `data` and `setup` are.
   */
  tablesOf(option: string): Path[] {
    const written = this.known.findLast(({ name }) => name === option)
    const value = written && constantOf(written.value)
    if (!value) return []
    return value.isFunction() ? returnsOf(value).map((result) => constantOf(result)) : [value]
  }

  /** Returns the known members of an option, such as the methods in `methods`. */
  membersOf(option: string): Property[] {
    return this.tablesOf(option).flatMap((table) => Properties.of(table)?.known ?? [])
  }

  /** Whether an option may declare more members than `membersOf` returns. */
  hidesMembersOf(option: string): boolean {
    return this.tablesOf(option).some((table) => Properties.of(table)?.isOpen ?? true)
  }

  /**
   * The value of `extends` and the items of `mixins`, in the order in which Vue merges them. If
   * `mixins` is no array literal, its expression counts as one item.
   */
  get bases(): Path[] {
    const listed = this.tablesOf('mixins').flatMap((list) =>
      list.is('ArrayExpression') ? list.list('elements') : list,
    )
    return [...this.tablesOf('extends'), ...listed]
  }
}

/** Returns a script's default export, or the value that it assigns to `module.exports`. */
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

/**
 * Whether `option` can be added to or extended in `object` safely. It can't if a spread or a
 * computed key may override the option, or may already define it.
 */
export function canExtend(object: t.ObjectExpression, option: string): boolean {
  const keys = object.properties.map(keyName)
  return keys.lastIndexOf(undefined) <= keys.lastIndexOf(option)
}

const isMemberOf = (node: t.Node, owner: string): boolean =>
  node.type === 'MemberExpression' &&
  node.object.type === 'Identifier' &&
  node.object.name === owner

/** Resolves constants, and skips calls such as `defineComponent(…)` and `Vue.extend(…)`. */
function unwrapOptions(given: Path, depth: number = 0): Path {
  const path = constantOf(given)
  if (!path.is('CallExpression') || path.node.arguments.length !== 1 || depth > MAX_SPREAD_DEPTH)
    return path
  const name = calleeName(path.node) ?? ''
  const isDefiner =
    OPTIONS_WRAPPER.test(name) || (name === 'extend' && isMemberOf(path.node.callee, 'Vue'))
  return isDefiner ? unwrapOptions(path.list('arguments')[0], depth + 1) : path
}

function optionEntriesOf(path: Path, depth: number): OptionEntry[] | undefined {
  if (depth > MAX_SPREAD_DEPTH) return undefined
  const within = (part: Path): OptionEntry[] =>
    optionEntriesOf(unwrapOptions(part), depth + 1) ?? [undefined]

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
  // Vue's compiler generates these calls for `defineOptions`, `defineModel` and props' defaults.
  if (name === '_mergeModels' || (name === 'assign' && isMemberOf(path.node.callee, 'Object')))
    return args.flatMap(within)
  if (name === '_mergeDefaults') return within(args[0])
  return MAP_HELPERS.test(name) ? within(args.at(-1)!) : undefined
}
