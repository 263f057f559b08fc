// Follows an expression through constants, members, imports and exports to where its value is written.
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

/** What a property holds. A method holds itself. */
export const propertyValueOf = (property: Path): Path =>
  property.is('ObjectProperty') ? unwrap(property.get('value')) : property

export function propertyOf(object: Path<t.ObjectExpression>, name: string): Path | undefined {
  return object.list('properties').findLast(({ node }) => keyName(node) === name)
}

/** The members of an object or an enum. Those whose names aren't written out stand under `undefined`. */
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

/** Where a value is written. For `import * as all`, `path` is that file's program. */
export interface Value<File> {
  file: File
  path: Path
  /** The variables that hold it on the way, the nearest first. */
  holders: { file: File; variable: Variable }[]
}

/** How far a caller wants values followed. */
export interface ModuleLoader<File> {
  /** The file that a request leads to, and its program. Without this, imports aren't followed. */
  load?(request: string, importer: File): [File, Path] | undefined
  variableOf?(path: Path): Variable | undefined
  /** What an object has under a key. With `false`, only variables are followed. */
  memberOf?: ((object: Path, key: string) => Path | undefined) | false
}

export class ValueFinder<File> {
  constructor(private readonly reach: ModuleLoader<File>) {}

  /** What can't be followed is its own value. */
  at(file: File, given: Path, steps: number = 0): Value<File> {
    const path = unwrap(given)
    const further = steps < MAX_STEPS ? this.behind(file, path, steps + 1) : undefined
    return further ?? { file, path, holders: [] }
  }

  memberOf({ file, path }: Value<File>, key: string, steps: number = 0): Value<File> | undefined {
    if (path.is('Program')) return this.exportOf(file, path, key, steps)
    const { memberOf } = this.reach
    const member = memberOf ? memberOf(path, key) : membersOf(path)?.get(key)
    return member && this.at(file, member, steps)
  }

  /** `searched` ends a circle of `export *`. */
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
    // Two of them can't give one name, so the first that has it is right.
    for (const request of name === 'default' ? [] : stars) {
      const other = this.reach.load?.(request, file)
      const value = other && this.exportOf(...other, name, steps + 1, searched)
      if (value) return value
    }
    return undefined
  }

  imported(importer: File, origin: Import, steps: number = 0): Value<File> | undefined {
    const [file, path] = this.reach.load?.(origin.request, importer) ?? []
    if (!path) return undefined
    const [name] = origin.steps
    return name ? this.exportOf(file!, path, name, steps) : { file: file!, path, holders: [] }
  }

  private behind(file: File, path: Path, steps: number): Value<File> | undefined {
    const variable = (this.reach.variableOf ?? variableOf)(path)
    if (variable?.isConstant) {
      const value = this.ofVariable(file, variable, steps)
      return value && { ...value, holders: [{ file, variable }, ...value.holders] }
    }
    if (this.reach.memberOf === false) return undefined
    if (isMember(path)) {
      const key = keyName(path.node)
      if (key === undefined) return undefined
      return this.memberOf(this.at(file, path.get('object'), steps), key, steps)
    }
    const isFrozen = path.is('CallExpression') && calleeName(path.node) === 'freeze'
    const [argument] = isFrozen ? path.list('arguments') : []
    return argument && this.at(file, argument, steps)
  }

  private ofVariable(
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

/** Follows this file's constants, their members and its enums as far as they are written out. */
export const constantOf = (path: Path): Path => IN_ONE_FILE.at(undefined, path).path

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
