// Decides whether the store, or a part of it, escapes where it is used as a value. It escapes if it
// goes somewhere that the analysis can't follow, as in `window.shop = store`.
import { addsNoModule } from '../project/store/adapters'
import type * as t from '../syntax/ast'
import { calleeName, keyName, literalText, withTypeWrappers } from '../syntax/babel'
import { exportNameAt, isModuleExports } from '../syntax/exports'
import { importedName, requestOf } from '../syntax/imports'
import type { Path } from '../syntax/path'
import { isMember } from '../syntax/values'
import { identifiersIn } from '../syntax/variables'
import { sharedMemberAt } from './follow/aliases'
import { functionCalled, variableHolding } from './follow/callers'
import { sourcePackageOf } from './follow/calls'
import { defaultComponentOf, componentMembersOf, owningComponentOf } from './follow/components'
import { isPinia, libraryFunctionOf } from './follow/pinia'
import { isFollowed, STORE } from './follow/reference'
import type { Reference } from './follow/reference'
import type { References } from './follow/references'

export interface Escape {
  /** The rest of a sentence that starts with "The store", such as "is exported". */
  how: string
  /** The package that receives the value, if it is one that may register modules. */
  toPackage?: string
}

/** Matches the types of the AST nodes that inspect a value and don't pass it on. */
const READ_ONLY_PARENT =
  /^((Unary|Binary)Expression|TemplateLiteral|(If|While|DoWhile|For|ForIn|Switch)Statement|Decorator|TSTypeQuery)$/

/** Returns how `value` escapes at `given`, or undefined if it is harmless or followed further. */
export function escapeOf(
  references: References,
  given: Path,
  value: Reference,
): Escape | undefined {
  const path = withTypeWrappers(given)
  const parent = path.parentPath!
  if (
    READ_ONLY_PARENT.test(parent.node.type) ||
    /^(object|callee|test|property|key|superClass)$/.test(String(path.key))
  )
    return undefined

  switch (parent.node.type) {
    case 'AwaitExpression':
    case 'LogicalExpression':
    case 'ConditionalExpression':
      return escapeAsOperand(references, path, value)
    case 'ExpressionStatement':
      return references.embeddings.get(path.root.node)?.isHandedOn
        ? { how: 'is handed on by the template' }
        : undefined
    case 'VariableDeclarator':
      return escapeInVariable(references, parent.get('id'))
    case 'ExportDefaultDeclaration':
    case 'ExportSpecifier':
      return escapeByExport(references, exportNameAt(path, '')!, value)
    case 'AssignmentExpression':
      return path.key === 'left' ? undefined : escapeByAssignment(references, parent, value)
    case 'ReturnStatement':
    case 'ArrowFunctionExpression':
      return escapeByReturn(references, parent.isFunction() ? parent : parent.functionParent, value)
    case 'ObjectProperty':
    case 'ClassProperty':
      return escapeInProperty(references, parent, value)
    case 'SpreadElement':
      return { how: 'is spread' }
    default:
      return path.listKey === 'arguments'
        ? escapeAsArgument(references, path, value)
        : escapeInContainer(references, path)
  }
}

/**
 * Finds the escapes in module syntax: an `import()` of the store's file, and a re-export of Vuex's
 * map helpers. The files that import those helpers don't mention Vuex, so they aren't followed.
 */
export function escapeThroughModule(
  { context }: References,
  path: Path,
): (Escape & { value: Reference }) | undefined {
  if (path.is('Import')) {
    const request = requestOf(path.parentPath!) ?? ''
    const isStore = context.exportsStore(context.resolve(request))
    return isStore ? { value: STORE, how: 'is loaded by import()' } : undefined
  }
  const { source, specifiers } = path.node as Partial<t.ExportNamedDeclaration>
  const names = source?.value === 'vuex' ? (specifiers?.map(importedName) ?? ['*']) : []
  return names.some((name) => /^(\*|default|map\w+|createNamespacedHelpers)$/.test(name))
    ? { value: { is: 'helper', kind: 'state' }, how: 'is exported' }
    : undefined
}

/** Handles an operand of `await`, `&&`, `||`, `??` or `?:`, which may become the result. */
function escapeAsOperand(
  references: References,
  operand: Path,
  value: Reference,
): Escape | undefined {
  const parent = operand.parentPath!
  const isGuard = parent.is('LogicalExpression') && parent.node.operator === '&&'
  if ((isGuard && operand.key === 'left') || references.of(parent)) return undefined
  const escape = escapeOf(references, parent, value)
  if (escape) return escape
  const isKept = /^(VariableDeclarator|ReturnStatement)$/.test(parent.parent.type)
  return isKept ? { how: 'is one of several values' } : undefined
}

/** Handles a value in an object or an array, which may in turn be an argument of a package. */
function escapeInContainer(references: References, path: Path): Escape {
  const argument = [
    path,
    path.parentPath,
    path.parentPath?.parentPath,
    path.parentPath?.parentPath?.parentPath,
  ].find((each) => each?.listKey === 'arguments')
  const toPackage = argument && receivingPackageOf(references, argument.parentPath!)
  return toPackage
    ? { how: `is handed to ${toPackage}`, toPackage }
    : { how: 'is put into an object' }
}

function escapeInVariable(references: References, target: Path): Escape | undefined {
  if (target.is('ArrayPattern')) return { how: 'is taken apart as an array' }
  for (const id of identifiersIn(target)) {
    const variable = references.variableOf(id)
    if (!variable) continue
    const held = references.ofVariable(variable)
    if (id.node === target.node && !isFollowed(held))
      return { how: 'is put into a variable that changes' }
    const isExported =
      isFollowed(held) && variable.references.some((use) => use.is('ExportNamedDeclaration'))
    const escape = isExported && escapeByExport(references, variable.name, held)
    if (escape) return escape
  }
  return undefined
}

function escapeByExport(
  references: References,
  name: string,
  value: Reference,
): Escape | undefined {
  const { alias, path } = references.context
  // An exported store doesn't escape, because its importers recognise it by running this file.
  const isStore = (value.is === 'store' && !value.namespace) || (value.is === 'tree' && !value.kind)
  return isStore || isPinia(value, 'function') || alias(name, path)
    ? undefined
    : { how: 'is exported' }
}

function escapeByAssignment(
  references: References,
  assignment: Path,
  value: Reference,
): Escape | undefined {
  const left = assignment.get('left')
  const key = keyName(left.node) ?? ''
  if (key === '$store' && value.is === 'store') return undefined
  if (isModuleExports(left)) return escapeByExport(references, 'default', value)
  if (sharedMemberAt(assignment) && references.context.alias(key)) return undefined
  return {
    how: isMember(left)
      ? `is assigned to "${key || '[…]'}"`
      : 'is put into a variable that changes',
  }
}

function escapeByReturn(
  references: References,
  fn: Path | undefined,
  value: Reference,
): Escape | undefined {
  const escape = { how: 'is returned' }
  if (!fn) return escape
  const { shape, path } = references.context
  if (value.is === 'store' && !value.namespace && shape.file === path) return undefined
  // The result of `computed(() => …)` is followed, but that of any other callback isn't.
  if (fn.listKey === 'arguments')
    return references.of(fn.parentPath!)?.is === 'ref' ? undefined : escape
  if (isMemberDefinition(references, fn)) return undefined
  const shared = fn.findParent((each) => !!sharedMemberAt(each)?.isGetter)
  if (shared)
    return references.context.alias(sharedMemberAt(shared)!.name ?? '') ? undefined : escape

  // Otherwise the function must be used only in calls whose results are followed.
  const variable = variableHolding(fn)
  const isCalled = (use: Path): boolean =>
    use.key === 'callee'
      ? isFollowed(references.of(use.parentPath!))
      : isFollowedByImporters(value, exportNameAt(use, variable!.name) ?? '')
  return variable?.references.every(isCalled) ? undefined : escape
}

/** Whether importers recognise `value` as the result of the exported function `name`. */
const isFollowedByImporters = (value: Reference, name: string): boolean =>
  value.is === 'pinia'
    ? /store/i.test(name)
    : value.is === 'store' && /^(use|get)\w*Store$/.test(name)

/**
 * Whether `code` defines a followed member of a component, and only this file can read that member.
 */
export function isMemberDefinition(references: References, code: Path): boolean {
  const own = references.file.blocks ? defaultComponentOf(references) : undefined
  // Options outside a single-file component may be a mixin or a base class, whose members other
  // files read. Options with a `template` are taken to be a complete component.
  const inline = code.findParent(
    (each) =>
      each.is('ObjectExpression') &&
      each.node.properties.some((one) => keyName(one) === 'template'),
  )
  return [own, inline, own && owningComponentOf(code)].some(
    (owner) =>
      owner &&
      [...componentMembersOf(references, owner).values()].some(
        ({ definition, resolve }) => definition.node === code.node && isFollowed(resolve()),
      ),
  )
}

/** Whether `path` puts a value on every component, under a name that is followed as an alias. */
function makesAlias(references: References, path: Path): boolean {
  const name = sharedMemberAt(path)?.name
  return !!name && !!references.context.alias(name)
}

function escapeInProperty(
  references: References,
  property: Path,
  value: Reference,
): Escape | undefined {
  if (isMemberDefinition(references, property.get('value'))) return undefined
  if (makesAlias(references, property)) return undefined
  const object = property.parentPath!
  const key = keyName(property.node)
  if (!object.is('ObjectExpression')) return { how: 'is kept by a class' }
  if (value.is === 'store' && (key === '$store' || (key === 'store' && takesStoreOption(object))))
    return undefined
  const parameter = object.listKey === 'arguments' ? parameterFor(references, object) : undefined
  return parameter?.is === 'record' && parameter.members[key!]
    ? undefined
    : escapeInContainer(references, property)
}

/**
 * Whether an object is the options of a root instance, of a test's `mount` or of a dynamic class
 * module. Their `store` option is the normal way to install the store, and no escape.
 */
function takesStoreOption(object: Path<t.ObjectExpression>): boolean {
  const callee = object.listKey === 'arguments' && calleeName(object.parent as t.CallExpression)
  return (
    /^(Vue|Module|(shallowM|m)ount)$/.test(callee || '') ||
    object.node.properties.some((each) =>
      /^(render|el|template|localVue)$/.test(keyName(each) ?? ''),
    )
  )
}

/** Returns the value that the callee's matching parameter resolves to, if that is followed. */
function parameterFor(references: References, argument: Path): Reference | undefined {
  const [follower, fn] = functionCalled(references, argument.parentPath!.get('callee')) ?? []
  const parameters = fn?.list('params').filter(({ node }) => (node as t.Identifier).name !== 'this')
  const parameter = parameters?.[argument.key as number]
  const found =
    parameter && follower!.of(parameter.is('AssignmentPattern') ? parameter.get('left') : parameter)
  return isFollowed(found) ? found : undefined
}

/** Whether the callee is a function of the project that has no way to read `argument`. */
function isUnusedArgument(references: References, argument: Path): boolean {
  const [, fn] = functionCalled(references, argument.parentPath!.get('callee')) ?? []
  if (!fn) return false
  const { params } = fn.node
  if (params.length > (argument.key as number) || params.at(-1)?.type === 'RestElement')
    return false
  return !fn.descendants('Identifier').some(({ node }) => node.name === 'arguments')
}

/** Whether the callee is known not to look up any name in the store that it receives. */
function isHarmlessArgument(references: References, argument: Path, value: Reference): boolean {
  const call = argument.parentPath!
  const name = calleeName(call.node as t.CallExpression) ?? ''
  const called = references.of(call.get('callee'))
  const [, second] = call.list('arguments')
  const isFirst = argument.key === 0
  if (value.is === 'store') {
    // For example `app.use(store)`, or vuex-router-sync's `sync(store, router)`.
    if (isFirst && /^(use|bind|sync|getModule|markRaw)$/.test(name)) return true
    if (called?.is === 'helper' || references.of(call)?.is === 'helpers') return true
  }
  // The key in `Vue.set(state, 'key', …)` is already in the store's shape.
  const hasLiteralKey = !!second && literalText(second.node) !== undefined
  if (isFirst && /^\$?(set|delete)$/.test(name) && hasLiteralKey) return true
  // In a template, `console` would be a member of the component.
  return !references.embeddings.has(call.root.node) && isConsoleCall(call)
}

/** Whether a chain of calls and members starts with `console.`. */
function isConsoleCall(call: Path): boolean {
  let path = call
  while (isMember(path) || /^(Optional)?CallExpression$/.test(path.node.type))
    path = path.get(isMember(path) ? 'object' : 'callee')
  return path.key === 'object' && path.is('Identifier') && path.node.name === 'console'
}

function escapeAsArgument(
  references: References,
  argument: Path,
  value: Reference,
): Escape | undefined {
  const call = argument.parentPath!
  const isSafe =
    isHarmlessArgument(references, argument, value) ||
    (value.is === 'pinia' && isFollowedLibraryCall(references, call)) ||
    parameterFor(references, argument) ||
    isUnusedArgument(references, argument) ||
    makesAlias(references, call)
  if (isSafe) return undefined
  const name = calleeName(call.node as t.CallExpression)
  const toPackage = receivingPackageOf(references, call)
  return { how: `is handed to ${toPackage ?? (name ? `${name}()` : 'a function')}`, toPackage }
}

/** Whether `call` is to a Pinia or Vue function whose use of a Pinia store is followed. */
function isFollowedLibraryCall(references: References, call: Path): boolean {
  const name = libraryFunctionOf(references, call) ?? ''
  if (name === 'mapStores') return isMemberDefinition(references, call.list('arguments')[0])
  const makesValue = !!name && !!references.of(call)
  return (
    makesValue || /^(map(State|Getters|WritableState|Actions)|toRef|acceptHMRUpdate)$/.test(name)
  )
}

/**
 * Returns the package that receives a call's arguments, unless it is known to register no module.
 * For `app.use(plugin, store)` that is the plugin's package.
 */
function receivingPackageOf(references: References, call: Path): string | undefined {
  const isInstall = calleeName(call.node as t.CallExpression) === 'use'
  const name = sourcePackageOf(
    references,
    isInstall ? call.list('arguments')[0] : call.get('callee'),
  )
  return name && !addsNoModule(name) ? name : undefined
}
