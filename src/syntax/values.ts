// Resolves an expression to the node that defines its value, by following constants, member
// accesses, imports and exports.
import type * as t from './ast'
import { calleeName, exportedName, keyName, unwrap } from './babel'
import { exportsIn } from './exports'
import { importOf } from './imports'
import type { Import } from './imports'
import { Path } from './path'
import { scopeOf } from './scope'
import type { Variable } from './scope'

const MAX_STEPS = 100

export const isMember = (path: Path): path is Path<t.MemberExpression> =>
  path.is('MemberExpression') || path.node.type === 'OptionalMemberExpression'

export const variableOf = (path: Path): Variable | undefined =>
  path.is('Identifier') ? scopeOf(path).find(path.node.name) : undefined

/** Returns a property's value. For a method, that is the method's own node. */
export const propertyValueOf = (property: Path): Path =>
  property.is('ObjectProperty') ? unwrap(property.get('value')) : property

export function propertyOf(object: Path<t.ObjectExpression>, name: string): Path | undefined {
  return object.list('properties').findLast(({ node }) => keyName(node) === name)
}

/**
 * Returns the values of an object literal or an enum by key. A spread or a computed key is stored
 * under the key `undefined`.
 */
export function membersOf(object: Path): Map<string | undefined, Path> | undefined {
  if (object.is('ObjectExpression'))
    return new Map(
      object.list('properties').map((each) => [keyName(each.node), propertyValueOf(each)]),
    )
  if (!object.is('TSEnumDeclaration')) return undefined
  return new Map(
    (object.list('members') as Path<t.TSEnumMember>[]).map((each) => [
      exportedName({ exported: each.node.id }),
      each.node.initializer ? each.get('initializer') : each,
    ]),
  )
}

/**
 * The node that defines a value, and its file. For `import * as all`, `path` is the program of the
 * imported file.
 */
export interface Value<File> {
  file: File
  path: Path
  /**
   * The variables that were followed to reach the value, in the order in which they were followed.
   */
  holders: { file: File; variable: Variable }[]
}

/** The hooks with which a caller controls how a `ValueFinder` resolves values. */
export interface ModuleLoader<File> {
  /**
   * Returns the file that a request resolves to, and its program. Imports are followed only if this
   * is given.
   */
  load?(request: string, importer: File): [File, Path] | undefined
  variableOf?(path: Path): Variable | undefined
  /** Overrides how an object's member is looked up. With `false`, only variables are followed. */
  memberOf?: ((object: Path, key: string) => Path | undefined) | false
}

export class ValueFinder<File> {
  constructor(private readonly loader: ModuleLoader<File>) {}

  /** Resolves an expression as far as possible. One that can't be followed resolves to itself. */
  at(file: File, given: Path, steps: number = 0): Value<File> {
    const path = unwrap(given)
    const further = steps < MAX_STEPS ? this.follow(file, path, steps + 1) : undefined
    return further ?? { file, path, holders: [] }
  }

  memberOf({ file, path }: Value<File>, key: string, steps: number = 0): Value<File> | undefined {
    if (path.is('Program')) return this.exportOf(file, path, key, steps)
    const { memberOf } = this.loader
    const member = memberOf ? memberOf(path, key) : membersOf(path)?.get(key)
    return member && this.at(file, member, steps)
  }

  /**
   * Resolves an export of `program`. `searched` holds the programs that were already visited,
   * because `export *` statements can form a cycle.
   */
  exportOf(
    file: File,
    program: Path,
    name: string,
    steps: number = 0,
    searched: Set<t.Node> = new Set(),
  ): Value<File> | undefined {
    if (steps > MAX_STEPS || searched.has(program.node)) return undefined
    searched.add(program.node)
    const { named, stars } = exportsIn(program)
    const found = named.get(name)
    if (found instanceof Path) return this.at(file, found, steps + 1)
    if (found) return this.imported(file, found, steps + 1)
    // A name can come from only one `export *`, so the first match is the right one.
    for (const request of name === 'default' ? [] : stars) {
      const other = this.loader.load?.(request, file)
      const value = other && this.exportOf(...other, name, steps + 1, searched)
      if (value) return value
    }
    return undefined
  }

  imported(importer: File, origin: Import, steps: number = 0): Value<File> | undefined {
    const [file, path] = this.loader.load?.(origin.request, importer) ?? []
    if (!path) return undefined
    const [name] = origin.steps
    return name ? this.exportOf(file!, path, name, steps) : { file: file!, path, holders: [] }
  }

  /**
   * Follows a constant, a member access or `Object.freeze(…)`. Returns undefined for other nodes.
   */
  private follow(file: File, path: Path, steps: number): Value<File> | undefined {
    const variable = (this.loader.variableOf ?? variableOf)(path)
    if (variable?.isConstant) {
      const value = this.followVariable(file, variable, steps)
      return value && { ...value, holders: [{ file, variable }, ...value.holders] }
    }
    if (this.loader.memberOf === false) return undefined
    if (isMember(path)) {
      const key = keyName(path.node)
      if (key === undefined) return undefined
      return this.memberOf(this.at(file, path.get('object'), steps), key, steps)
    }
    const isFrozen = path.is('CallExpression') && calleeName(path.node) === 'freeze'
    const [argument] = isFrozen ? path.list('arguments') : []
    return argument && this.at(file, argument, steps)
  }

  private followVariable(
    file: File,
    { declaration, id }: Variable,
    steps: number,
  ): Value<File> | undefined {
    const origin = importOf(declaration)
    if (origin) return this.imported(file, origin, steps)
    if (declaration.is('FunctionDeclaration') || declaration.is('TSEnumDeclaration'))
      return { file, path: declaration, holders: [] }
    const hasValue =
      declaration.is('VariableDeclarator') &&
      declaration.node.id === id.node &&
      declaration.node.init
    return hasValue ? this.at(file, declaration.get('init'), steps) : undefined
  }
}

const IN_ONE_FILE = new ValueFinder<undefined>({})

/**
 * Resolves an expression within its own file, through constants, object members and enums. Returns
 * the last expression that could be reached.
 */
export const constantOf = (path: Path): Path => IN_ONE_FILE.at(undefined, path).path

/** Returns the expressions that a function may return. */
export function returnsOf(fn: Path<t.Function>): Path[] {
  const body = fn.get('body')
  if (!body.is('BlockStatement')) return [body]
  const returned: Path[] = []
  body.walk((path) => {
    if (path.is('ReturnStatement') && path.node.argument) returned.push(path.get('argument'))
    return !path.isFunction() && !path.node.type.endsWith('Expression')
  })
  return returned
}
