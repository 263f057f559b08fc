// Decides whether an object literal defines a component or a mixin, from the way that it is used.
import type { Source } from '../../diagnostics/source'
import type * as t from '../../syntax/ast'
import {
  calleeName,
  exportedName,
  findProperty,
  isTypeWrapper,
  keyName,
  withTypeWrappers,
} from '../../syntax/babel'
import { importOf } from '../../syntax/imports'
import type { Path } from '../../syntax/path'
import { variableOf, constantOf } from '../../syntax/values'

/** How certain it is that an object is a component or a mixin. A higher value is more certain. */
export const NO = 0
export const MAYBE = 1
export const YES = 2
export type Certainty = typeof NO | typeof MAYBE | typeof YES

const COMPONENT_FACTORY =
  /^(define(Component|Options|(SSR)?CustomElement|NuxtComponent)|create(SSR)?App|Vue|Component|Options)$/
/**
 * Other libraries have these methods too, so they are certain only when called on Vue or an app.
 */
const REGISTRARS = /^(extend|component|mixin)$/
/** The functions whose result has the options of their argument. */
const TRANSPARENT = /^(assign|freeze|markRaw)$/
/** The options that compiled code may add, and that a key after a spread would override. */
const OVERRIDES = /^(computed|methods|created|unmounted|destroyed)$/

const atMostMaybe = (certainty: Certainty): Certainty => (certainty ? MAYBE : NO)

/** Returns the highest certainty among the references to the variable `id`. */
const certaintyOfUses = (id: Path, judge: (use: Path) => Certainty): Certainty =>
  Math.max(NO, ...(variableOf(id)?.references ?? []).map(judge)) as Certainty

export class DefinitionFinder {
  constructor(
    private readonly source: Source,
    private readonly isComponentFile: boolean,
  ) {}

  /** Follows a value to every place where it is used, and returns the highest certainty found. */
  certaintyOf(path: Path, seen: Set<t.Node> = new Set()): Certainty {
    if (seen.has(path.node)) return NO
    seen.add(path.node)
    const follow = (outer: Path): Certainty => this.certaintyOf(outer, seen)
    const asDefault = this.isComponentFile ? YES : MAYBE

    if (path.is('ExportNamedDeclaration')) return MAYBE
    const parent = path.parentPath
    if (!parent) return NO
    const { node } = parent
    if (isTypeWrapper(node)) return follow(parent)

    switch (node.type) {
      case 'ExportDefaultDeclaration':
        return asDefault
      case 'ExportSpecifier':
        return exportedName(node) === 'default' ? asDefault : MAYBE
      case 'AssignmentExpression': {
        const target = this.source.slice(node.left)
        if (target === 'module.exports') return asDefault
        if (path.key !== 'right') return NO
        return /^(module\.)?exports\./.test(target)
          ? MAYBE
          : certaintyOfUses(parent.get('left'), follow)
      }
      case 'VariableDeclarator':
        return certaintyOfUses(parent.get('id'), follow)
      case 'ConditionalExpression':
      case 'LogicalExpression':
        return path.key === 'test' ? NO : follow(parent)
      case 'ArrayExpression':
        return this.asOption(parent, /^mixins$/, seen) ? YES : NO
      case 'ObjectProperty':
        return Math.max(
          keyName(node) === 'component' ? MAYBE : this.asOption(path, /^extends$/, seen),
          this.asOption(parent.parentPath!, /^components$/, seen),
        ) as Certainty
      case 'SpreadElement':
        return this.asSpread(parent, seen)
      case 'ReturnStatement':
      case 'ArrowFunctionExpression':
        return this.asResult(path, seen)
      case 'CallExpression':
      case 'NewExpression':
        return path.listKey === 'arguments' ? this.asArgument(path, node, seen) : NO
      default:
        return NO
    }
  }

  /** Judges a value that a function returns, by how that function and its results are used. */
  private asResult(value: Path, seen: Set<t.Node>): Certainty {
    const factory = value.functionParent
    if (!factory) return NO
    const throughCall = (use: Path): Certainty => {
      if (use.key === 'callee') return this.certaintyOf(use.parentPath!, seen)
      return use.listKey === 'arguments' ? NO : atMostMaybe(this.certaintyOf(use, seen))
    }
    const named = factory.parentPath!.is('VariableDeclarator') ? factory.parentPath! : factory
    const id = 'id' in named.node && named.node.id ? named.get('id') : undefined
    return Math.max(id ? certaintyOfUses(id, throughCall) : NO, throughCall(factory)) as Certainty
  }

  /** Judges an argument of a call by the callee's name, or else by how the result is used. */
  private asArgument(argument: Path, call: { callee: t.Node }, seen: Set<t.Node>): Certainty {
    const callPath = argument.parentPath!
    const name = calleeName(call) ?? ''
    // Only the first argument is a component. The second one of `createApp` is the root's props.
    if (COMPONENT_FACTORY.test(importedCalleeName(callPath.get('callee')) ?? name))
      return argument.key === 0 ? YES : NO
    if (REGISTRARS.test(name))
      return /^(vue|\w*app)\b/i.test(this.source.slice(call.callee)) ? YES : MAYBE
    const ofResult = this.certaintyOf(callPath, seen)
    return TRANSPARENT.test(name) ? ofResult : atMostMaybe(ofResult)
  }

  /**
   * Judges whether a value is used as an option such as `mixins`, directly or through a constant.
   */
  private asOption(value: Path, option: RegExp, seen: Set<t.Node>): Certainty {
    const parent = value.parentPath!
    const uses = parent.is('VariableDeclarator')
      ? (variableOf(parent.get('id'))?.references ?? [])
      : [value]
    const holders = uses
      .map((use) => use.parentPath!)
      .filter(({ node }) => option.test(keyName(node) ?? ''))
    // An object that lists mixins or components is most likely a component itself.
    const each = holders.map(
      (holder) => this.certaintyOf(holder.parentPath!, new Set(seen)) || MAYBE,
    )
    return Math.max(NO, ...each) as Certainty
  }

  /**
   * Judges a spread object by the object that spreads it. Throws if a later key there would
   * override the compiled options.
   */
  private asSpread(spread: Path, seen: Set<t.Node>): Certainty {
    const owner = spread.parentPath!
    if (!owner.is('ObjectExpression')) return NO
    const certainty = this.certaintyOf(owner, seen)
    const later = owner.node.properties.slice((spread.key as number) + 1)
    const override = later.find((property) => OVERRIDES.test(keyName(property) ?? ''))
    if (certainty !== YES || !override) return certainty
    throw this.source.error(
      'overridden-option',
      (override as t.ObjectMember).key,
      keyName(override)!,
    )
  }
}

/**
 * If `object` is the argument of a class decorator such as `@Component({ … })`, or is under
 * `options` in that argument, returns the object whose `mixins` take effect.
 */
export function decoratorOptionsOf(
  object: Path<t.ObjectExpression>,
): t.ObjectExpression | undefined {
  const around = (path: Path): Path => withTypeWrappers(path).parentPath!
  const isNested = keyName(around(object).node) === 'options'
  const argument = isNested ? around(object).parentPath! : object
  const call = around(argument)
  if (
    !argument.is('ObjectExpression') ||
    !call.is('CallExpression') ||
    !call.parentPath!.is('Decorator')
  )
    return undefined
  const name = importedCalleeName(call.get('callee')) ?? calleeName(call.node) ?? ''
  if (!/^(Component(Base)?|Options)$/.test(name)) return undefined
  return findProperty(object.node, 'mixins') ? object.node : argument.node
}

/** Returns the exported name of an imported callee, which the import may have renamed. */
const importedCalleeName = (callee: Path): string | undefined =>
  importOf(variableOf(callee)?.declaration)?.steps.find((name) => name !== 'default')

/**
 * Whether an object's `local` option has been compiled already. Such an object is skipped, so that
 * compiling a file twice changes nothing.
 */
export function isCompiledLocal(object: Path): boolean {
  const call = object.parentPath
  if (!call?.is('CallExpression')) return false
  const name = calleeName(call.node) ?? ''
  if (name !== 'attach') return /^withMembers\d*$/.test(name) && isCompiledLocal(call)
  const callee = call.get('callee')
  const made = callee.is('MemberExpression') && constantOf(callee.get('object'))
  return !!made && made.is('CallExpression') && /^defineLocal\d*$/.test(calleeName(made.node) ?? '')
}
