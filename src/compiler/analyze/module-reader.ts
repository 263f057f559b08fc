import type { Source } from '../../diagnostics/source'
import type * as t from '../../syntax/ast'
import { calleeName, keyName } from '../../syntax/babel'
import type { Path } from '../../syntax/path'
import type { Variable } from '../../syntax/scope'
import { stringOf } from '../../syntax/strings'
import { variableOf, constantOf, isMember, returnsOf, propertyValueOf } from '../../syntax/values'
import type { StoreKind } from '../model'
import type { LocalMember } from './types'

const MAX_VALUE_DEPTH = 50

/**
 * An expression, with the argument of each parameter of the calls that were followed to reach it.
 */
export interface ScopedValue {
  path: Path
  parameters: Map<Variable, ScopedValue>
}

/** Finds the member names of a local Vuex module without running the code that creates it. */
export class ModuleReader {
  constructor(private readonly source: Source) {}

  unreadable({ node }: Path): Error {
    return this.source.error('unreadable-local', node)
  }

  /** Resolves constants, and replaces a parameter with the argument that it was given. */
  argumentFor(value: ScopedValue): ScopedValue {
    const path = constantOf(value.path)
    const argument = value.parameters.get(variableOf(path)!)
    return argument ? this.argumentFor(argument) : { ...value, path }
  }

  /**
   * Returns every value that an expression may have. Follows constants, ternaries, `&&` and calls
   * of this file's functions.
   */
  resolve(given: ScopedValue, depth: number = 0): ScopedValue[] {
    if (depth > MAX_VALUE_DEPTH) throw this.unreadable(given.path)
    const value = this.argumentFor(given)
    const { path } = value
    const inner = (next: Path): ScopedValue[] => this.resolve({ ...value, path: next }, depth + 1)

    if (path.is('ConditionalExpression'))
      return [...inner(path.get('consequent')), ...inner(path.get('alternate'))]
    if (path.is('LogicalExpression') && path.node.operator === '&&') return inner(path.get('right'))
    if (!path.is('CallExpression')) return [value]
    return inner(path.get('callee')).flatMap((factory) => {
      if (!factory.path.isFunction()) throw this.unreadable(path)
      const parameters = new Map(factory.parameters)
      const args = path.list('arguments')
      factory.path.list('params').forEach((parameter, index) => {
        const hasDefault = parameter.is('AssignmentPattern')
        const variable = variableOf(hasDefault ? parameter.get('left') : parameter)
        const argument = args[index] ?? (hasDefault ? parameter.get('right') : undefined)
        if (variable?.isConstant && argument) parameters.set(variable, { ...value, path: argument })
      })
      return this.results({ path: factory.path, parameters }, depth + 1)
    })
  }

  /** Returns every value that a function may return. */
  results({ path, parameters }: ScopedValue, depth: number = 0): ScopedValue[] {
    return returnsOf(path as Path<t.Function>).flatMap((returned) =>
      this.resolve({ path: returned, parameters }, depth + 1),
    )
  }

  /** Returns an object's properties, including those of the objects that it spreads. */
  properties(object: ScopedValue, depth: number = 0): ScopedValue[] {
    const { path } = object
    if (!path.is('ObjectExpression')) throw this.unreadable(path)
    this.refuseLaterKeys(path)
    return path
      .list('properties')
      .flatMap((property) =>
        property.is('SpreadElement')
          ? this.resolve({ ...object, path: property.get('argument') }, depth + 1).flatMap(
              (spread) => this.properties(spread, depth + 1),
            )
          : [{ ...object, path: property }],
      )
  }

  members(kind: StoreKind, section: ScopedValue): LocalMember[] {
    return this.resolve({ ...section, path: propertyValueOf(section.path) })
      .flatMap((value) =>
        kind === 'state' && value.path.isFunction() ? this.results(value) : [value],
      )
      .flatMap((object) => this.properties(object))
      .map((property) => {
        const { key: span } = property.path.node as t.ObjectMember
        const key = this.keyOf(property)
        if (key === '__proto__') throw this.source.error('unsafe-key', span, key)
        return { kind, span, key }
      })
  }

  private keyOf({ path: property, parameters }: ScopedValue): LocalMember['key'] {
    const written = keyName(property.node)
    if (written !== undefined) return written
    const key = property.get('key')
    const fromArgument = (path: Path): string | undefined => {
      const argument = parameters.get(variableOf(path)!)
      return argument && stringOf(this.argumentFor(argument).path)
    }
    const text = stringOf(key, fromArgument)
    if (text !== undefined) return text

    let root = key
    while (isMember(root) && !root.node.computed) root = root.get('object')
    if (!variableOf(root)?.isImport) throw this.unreadable(key)
    return { code: this.source.slice(key.node) }
  }

  /**
   * Throws if other code adds keys to the object, by assignment or `Object.assign`. Those keys
   * would be missed.
   */
  private refuseLaterKeys(object: Path<t.ObjectExpression>): void {
    const parentPath = object.parentPath!
    const variable = parentPath.is('VariableDeclarator')
      ? variableOf(parentPath.get('id'))
      : undefined
    const keys = object.node.properties.map(keyName)
    for (const use of variable?.references ?? []) {
      const outer = use.parentPath!
      const key = isMember(outer) ? keyName(outer.node) : undefined
      const isAssigned =
        isMember(outer) && outer.key === 'left' && outer.parent.type === 'AssignmentExpression'
      const isMerged =
        use.key === 0 && outer.is('CallExpression') && calleeName(outer.node) === 'assign'
      if (isMerged || (isAssigned && (key === undefined || !keys.includes(key))))
        throw this.unreadable(outer)
    }
  }
}
