import type * as t from '../../syntax/ast'
import type { Source } from '../../diagnostics/source'
import {
  calleeName,
  exportedName,
  findProperty,
  isTypeWrapper,
  keyName,
  withTypeWrappers,
} from '../../syntax/babel'
import { importOf } from '../../syntax/imports'
import { variableOf, constantOf } from '../../syntax/values'
import type { Path } from '../../syntax/path'

/** How sure the way an object is used makes us that it is a component or a mixin. */
export const NO = 0
export const MAYBE = 1
export const YES = 2
export type Certainty = typeof NO | typeof MAYBE | typeof YES

const COMPONENT_FACTORY =
  /^(define(Component|Options|(SSR)?CustomElement|NuxtComponent)|create(SSR)?App|Vue|Component|Options)$/
/** These names are common, so they count for sure only on Vue or an app. */
const REGISTRARS = /^(extend|component|mixin)$/
const TRANSPARENT = /^(assign|freeze|markRaw)$/
const OVERRIDES = /^(computed|methods|created|unmounted|destroyed)$/

const cap = (certainty: Certainty): Certainty => (certainty ? MAYBE : NO)

export class DefinitionFinder {
  constructor(
    private readonly source: Source,
    private readonly isComponentFile: boolean,
  ) {}

  /** Follows a value outwards, through every use. */
  certaintyOf(path: Path, seen: Set<t.Node> = new Set()): Certainty {
    if (seen.has(path.node)) return NO
    seen.add(path.node)
    const follow = (outer: Path): Certainty => this.certaintyOf(outer, seen)
    const followUses = (id: Path, through: typeof follow): Certainty =>
      Math.max(NO, ...(variableOf(id)?.references ?? []).map(through)) as Certainty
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
        return /^(module\.)?exports\./.test(target) ? MAYBE : followUses(parent.get('left'), follow)
      }
      case 'VariableDeclarator':
        return followUses(parent.get('id'), follow)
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
      case 'ArrowFunctionExpression': {
        const factory = path.functionParent
        if (!factory) return NO
        const throughCall = (use: Path): Certainty =>
          use.key === 'callee'
            ? follow(use.parentPath!)
            : use.listKey === 'arguments'
              ? NO
              : cap(follow(use))
        const named = factory.parentPath!.is('VariableDeclarator') ? factory.parentPath! : factory
        const id = 'id' in named.node && named.node.id ? named.get('id') : undefined
        return Math.max(id ? followUses(id, throughCall) : NO, throughCall(factory)) as Certainty
      }
      case 'CallExpression':
      case 'NewExpression': {
        if (path.listKey !== 'arguments') return NO
        const name = calleeName(node) ?? ''
        // The second argument of `createApp` is the root's props.
        if (COMPONENT_FACTORY.test(importedCalleeName(parent.get('callee')) ?? name))
          return path.key === 0 ? YES : NO
        if (REGISTRARS.test(name))
          return /^(vue|\w*app)\b/i.test(this.source.slice(node.callee)) ? YES : MAYBE
        return TRANSPARENT.test(name) ? follow(parent) : cap(follow(parent))
      }
      default:
        return NO
    }
  }

  /** As the value of an option such as `mixins`, directly or through a constant. */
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

/** For the options of a class's decorator, or those under its `options`: where `mixins` count. */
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

/** The name that a renamed import has in its module. */
const importedCalleeName = (callee: Path): string | undefined =>
  importOf(variableOf(callee)?.declaration)?.steps.find((name) => name !== 'default')

/** Whether an object is the argument of a compiled `local`, so compiling twice changes nothing. */
export function isCompiledLocal(object: Path): boolean {
  const call = object.parentPath
  if (!call?.is('CallExpression')) return false
  const name = calleeName(call.node) ?? ''
  if (name !== 'attach') return /^withMembers\d*$/.test(name) && isCompiledLocal(call)
  const callee = call.get('callee')
  const made = callee.is('MemberExpression') && constantOf(callee.get('object'))
  return !!made && made.is('CallExpression') && /^defineLocal\d*$/.test(calleeName(made.node) ?? '')
}
