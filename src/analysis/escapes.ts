// What becomes of the store, or of a part of it, where it is used as a value.
import type * as t from '../syntax/ast'
import { addsNoModule } from '../project/store/adapters'
import { calleeName, keyName, literalText, withTypeWrappers } from '../syntax/babel'
import { isMember } from '../syntax/values'
import { exportNameAt } from '../syntax/exports'
import { importedName, requestOf } from '../syntax/imports'
import type { Path } from '../syntax/path'
import { identifiersIn } from '../syntax/variables'
import { sharedBy } from './follow/aliases'
import { functionCalled, variableHolding } from './follow/callers'
import { sourcePackageOf } from './follow/calls'
import { defaultComponentOf, componentMembersOf, owningComponentOf } from './follow/components'
import { isPinia, libraryFunctionOf } from './follow/pinia'
import { isFollowed, STORE } from './follow/reference'
import type { Reference } from './follow/reference'
import type { References } from './follow/references'

export interface Escape {
  /** Ends the sentence "The store …". */
  how: string
  toPackage?: string
}

/** What only looks at a value. */
const READ_ONLY_PARENT =
  /^((Unary|Binary)Expression|TemplateLiteral|(If|While|DoWhile|For|ForIn|Switch)Statement|Decorator|TSTypeQuery)$/

/** Where the value at `path` goes, unless it is followed there. */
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
    case 'ConditionalExpression': {
      const isTest = parent.is('LogicalExpression') && parent.node.operator === '&&'
      if ((isTest && path.key === 'left') || references.of(parent)) return undefined
      return (
        escapeOf(references, parent, value) ??
        (isKept(parent) ? { how: 'is one of several values' } : undefined)
      )
    }
    case 'ExpressionStatement':
      return references.embeddings.get(path.root.node)?.isHandedOn
        ? { how: 'is handed on by the template' }
        : undefined
    case 'VariableDeclarator':
      return inVariable(references, parent.get('id'), value)
    case 'ExportDefaultDeclaration':
    case 'ExportSpecifier':
      return exported(references, exportNameAt(path, '')!, value)
    case 'AssignmentExpression':
      return path.key === 'left' ? undefined : assigned(references, parent, value)
    case 'ReturnStatement':
    case 'ArrowFunctionExpression':
      return returned(references, parent.isFunction() ? parent : parent.functionParent, value)
    case 'ObjectProperty':
    case 'ClassProperty':
      return inProperty(references, parent, value)
    case 'SpreadElement':
      return { how: 'is spread' }
    default:
      return path.listKey === 'arguments'
        ? asArgument(references, path, value)
        : kept(references, path)
  }
}

/** `import()` of the store's file, or an export straight from Vuex, whose importers don't name Vuex. */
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

const isKept = ({ parent }: Path): boolean =>
  /^(VariableDeclarator|ReturnStatement)$/.test(parent.type)

/** In an object or an array, which may itself be an argument. */
function kept(references: References, path: Path): Escape {
  const argument = [
    path,
    path.parentPath,
    path.parentPath?.parentPath,
    path.parentPath?.parentPath?.parentPath,
  ].find((each) => each?.listKey === 'arguments')
  const toPackage = argument && packageGiven(references, argument.parentPath!)
  return toPackage
    ? { how: `is handed to ${toPackage}`, toPackage }
    : { how: 'is put into an object' }
}

function inVariable(references: References, target: Path, value: Reference): Escape | undefined {
  if (target.is('ArrayPattern')) return { how: 'is taken apart as an array' }
  for (const id of identifiersIn(target)) {
    const variable = references.variableOf(id)
    if (!variable) continue
    const held = references.ofVariable(variable)
    if (id.node === target.node && !isFollowed(held))
      return { how: 'is put into a variable that changes' }
    const names = isFollowed(held)
      ? variable.references.filter((use) => use.is('ExportNamedDeclaration'))
      : []
    const escape = names.length ? exported(references, variable.name, held ?? value) : undefined
    if (escape) return escape
  }
  return undefined
}

function exported(references: References, name: string, value: Reference): Escape | undefined {
  const { alias, path } = references.context
  // A run of the file tells its importers that it is the store.
  const isStore = (value.is === 'store' && !value.namespace) || (value.is === 'tree' && !value.kind)
  return isStore || isPinia(value, 'function') || alias(name, path)
    ? undefined
    : { how: 'is exported' }
}

function assigned(references: References, assignment: Path, value: Reference): Escape | undefined {
  const left = assignment.get('left')
  const key = keyName(left.node) ?? ''
  const { source } = references.file
  if (key === '$store' && value.is === 'store') return undefined
  if (source.slice(left.node) === 'module.exports') return exported(references, 'default', value)
  if (sharedBy(references, assignment) && references.context.alias(key)) return undefined
  return {
    how: isMember(left)
      ? `is assigned to "${key || '[…]'}"`
      : 'is put into a variable that changes',
  }
}

function returned(
  references: References,
  fn: Path | undefined,
  value: Reference,
): Escape | undefined {
  const escape = { how: 'is returned' }
  if (!fn) return escape
  const { shape, path } = references.context
  if (value.is === 'store' && !value.namespace && shape.file === path) return undefined
  // `computed(() => …)`, whose result is followed in its turn.
  if (fn.listKey === 'arguments')
    return references.of(fn.parentPath!)?.is === 'ref' ? undefined : escape
  if (isMemberDefinition(references, fn)) return undefined
  const shared = fn.findParent((each) => !!sharedBy(references, each)?.isGetter)
  if (shared)
    return references.context.alias(sharedBy(references, shared)!.name ?? '') ? undefined : escape

  const variable = variableHolding(fn)
  const isCalled = (use: Path): boolean =>
    use.key === 'callee'
      ? isFollowed(references.of(use.parentPath!))
      : isFollowedByImporters(value, exportNameAt(use, variable!.name) ?? '')
  return variable?.references.every(isCalled) ? undefined : escape
}

/** Whether a call of a function that is exported under `name` is known to give `value`. */
const isFollowedByImporters = (value: Reference, name: string): boolean =>
  value.is === 'pinia'
    ? /store/i.test(name)
    : value.is === 'store' && /^(use|get)\w*Store$/.test(name)

/** Whether `code` gives a member its value, and all that can read the member is in this file. */
export function isMemberDefinition(references: References, code: Path): boolean {
  const own = references.file.blocks ? defaultComponentOf(references) : undefined
  // What is no single-file component may be a mixin or a base class, unless it has its template.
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

/** Whether `path` shares a value under a name that is followed. */
function makesAlias(references: References, path: Path): boolean {
  const name = sharedBy(references, path)?.name
  return !!name && !!references.context.alias(name)
}

function inProperty(references: References, property: Path, value: Reference): Escape | undefined {
  if (isMemberDefinition(references, property.get('value'))) return undefined
  if (makesAlias(references, property)) return undefined
  const object = property.parentPath!
  const key = keyName(property.node)
  if (!object.is('ObjectExpression')) return { how: 'is kept by a class' }
  if (value.is === 'store' && (key === '$store' || (key === 'store' && takesStore(object))))
    return undefined
  const parameter = object.listKey === 'arguments' ? parameterFor(references, object) : undefined
  return parameter?.is === 'record' && parameter.members[key!]
    ? undefined
    : kept(references, property)
}

/** The options of a root instance, of a test's mount, or of a dynamic class module. */
function takesStore(object: Path<t.ObjectExpression>): boolean {
  const callee = object.listKey === 'arguments' && calleeName(object.parent as t.CallExpression)
  return (
    /^(Vue|Module|(shallowM|m)ount)$/.test(callee || '') ||
    object.node.properties.some((each) =>
      /^(render|el|template|localVue)$/.test(keyName(each) ?? ''),
    )
  )
}

/** What the parameter that `argument` is given to was found to be. */
function parameterFor(references: References, argument: Path): Reference | undefined {
  const [follower, fn] = functionCalled(references, argument.parentPath!.get('callee')) ?? []
  const parameters = fn?.list('params').filter(({ node }) => (node as t.Identifier).name !== 'this')
  const parameter = parameters?.[argument.key as number]
  const found =
    parameter && follower!.of(parameter.is('AssignmentPattern') ? parameter.get('left') : parameter)
  return isFollowed(found) ? found : undefined
}

/** Whether the function of the project that is given `argument` has no way to read it. */
function isUnusedArgument(references: References, argument: Path): boolean {
  const [follower, fn] = functionCalled(references, argument.parentPath!.get('callee')) ?? []
  if (!fn || /\barguments\b/.test(follower!.file.source.slice(fn.node))) return false
  const { params } = fn.node
  return params.length <= (argument.key as number) && params.at(-1)?.type !== 'RestElement'
}

function asArgument(references: References, argument: Path, value: Reference): Escape | undefined {
  const call = argument.parentPath!
  const name = calleeName(call.node as t.CallExpression) ?? ''
  const called = references.of(call.get('callee'))
  const [, second] = call.list('arguments')
  const isFirst = argument.key === 0
  const isHarmless =
    (isFirst && /^(use|bind|sync|getModule|markRaw)$/.test(name) && value.is === 'store') ||
    // `Vue.set(state, 'key', …)`, whose key the store's shape has.
    (isFirst &&
      /^\$?(set|delete)$/.test(name) &&
      !!second &&
      literalText(second.node) !== undefined) ||
    (value.is === 'store' && (called?.is === 'helper' || references.of(call)?.is === 'helpers')) ||
    /^console\./.test(
      references.embeddings.has(call.root.node) ? '' : references.file.source.slice(call.node),
    )
  if (value.is === 'pinia' && isFollowedIn(references, call)) return undefined
  if (isHarmless || parameterFor(references, argument) || isUnusedArgument(references, argument))
    return undefined
  if (makesAlias(references, call)) return undefined
  const toPackage = packageGiven(references, call)
  return { how: `is handed to ${toPackage ?? (name ? `${name}()` : 'a function')}`, toPackage }
}

/** Whether what a function of Pinia's or Vue's does with a store is known. */
function isFollowedIn(references: References, call: Path): boolean {
  const name = libraryFunctionOf(references, call) ?? ''
  if (name === 'mapStores') return isMemberDefinition(references, call.list('arguments')[0])
  const makesValue = !!name && !!references.of(call)
  return (
    makesValue || /^(map(State|Getters|WritableState|Actions)|toRef|acceptHMRUpdate)$/.test(name)
  )
}

/** The package that gets a call's arguments. In `app.use(plugin, store)` that is the plugin's. */
function packageGiven(references: References, call: Path): string | undefined {
  const isInstall = calleeName(call.node as t.CallExpression) === 'use'
  const name = sourcePackageOf(
    references,
    isInstall ? call.list('arguments')[0] : call.get('callee'),
  )
  return name && !addsNoModule(name) ? name : undefined
}
