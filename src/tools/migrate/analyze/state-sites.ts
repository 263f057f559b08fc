// Finds the sites that read a module's state, and those that destructure a Vuex value.
import type * as t from '../../../syntax/ast'
import { calleeName, keyName, literalText } from '../../../syntax/babel'
import type { Path } from '../../../syntax/path'
import { isMember } from '../../../syntax/values'
import { isAssigned } from '../../../syntax/variables'
import { isFollowedName, isFollowedVariable, isLeafStateAlias } from './aliases'
import type { AppFile } from './app'
import type { Collector } from './collector'
import { onOtherMember, reachOf } from './member-sites'
import type { VuexModuleNode } from './modules'
import { isCalledByVuex, isRootStore, isVuexValue, originOfDeclared } from './origins'
import type { VuexValue } from './origins'
import { modulesNamedAt } from './reaches-comments'
import type { Origin, SiteSource } from './site'

type State = VuexValue & { is: 'state' }

/** Whether `key` belongs to the module's own state, and not to a child module. */
const hasKey = (module: VuexModuleNode, key: string | undefined): boolean =>
  module.isLeaf ||
  (key !== undefined &&
    !module.children.has(key) &&
    (module.stateKeys.has(key) || key in Object.prototype))

/** Adds the site for `path`, an expression that evaluates to a module's state object. */
export function onState(collector: Collector, path: Path, value: State, source: SiteSource): void {
  const { file, store } = collector
  const [module, other] = store.tree.owning(value)
  if (!module || other) return collector.leave('unusual-form', reachOf(collector, value), path)
  const parent = path.parentPath!
  const isObject = path.key === 'object' && isMember(parent)
  const taken: Path[] = isObject ? [parent] : []
  const accept = (keys?: string[]): void =>
    collector.accept({ form: 'state', path, module, keys, ...source }, [module], path, taken)

  const key = isObject ? file.references.keyOf(parent).text : undefined
  if (key !== undefined) {
    const isDeleted = (parent.parent as { operator?: string }).operator === 'delete'
    if (hasKey(module, key)) return accept(isDeleted ? undefined : [key])
    // The key may be that of a module which is registered at run time.
    return collector.leave(
      collector.lookupAt(parent)?.diagnostic ? 'unknown-name' : 'whole-state',
      [],
      path,
      taken,
    )
  }
  const target = path.key === 'init' && parent.get('id')
  if (target && target.is('ObjectPattern')) {
    const keys = ownKeysIn(module, target)
    taken.push(...(keys ? target.list('properties') : []))
    if (keys) return accept(keys.includes(undefined) ? undefined : (keys as string[]))
  }
  if (!module.isLeaf && isFollowedVariable(collector, path)) return
  if (canUseStateObject(collector, path, module)) return accept()
  const replaced = modulesReplacedAt(file, path, module)
  collector.leave('whole-state', module.withDescendants, path, taken, replaced)
}

/** Whether the state object at `path` is itself assigned or deleted, as in `state.cart = {}`. */
const isReplacedAt = ({ key, parent }: Path): boolean =>
  /^(left|argument)$/.test(String(key)) &&
  /^(Assignment|Update|Unary)Expression$/.test(parent.type) &&
  !/^(!|typeof)$/.test((parent as { operator: string }).operator)

/** Whether Pinia's `$state`, which lacks the child modules, can replace the object at `path`. */
function canUseStateObject(
  { file, store }: Collector,
  path: Path,
  module: VuexModuleNode,
): boolean {
  if (isReplacedAt(path)) return false
  if (module.isLeaf || setsOwnKey(path, module)) return true
  const named = modulesNamedAt(file.source, file.references.spanOf(path), store.tree.all)
  return named?.length === 1 && named[0] === module
}

/** Returns the modules whose state objects may be replaced by the code that uses `path`. */
function modulesReplacedAt(file: AppFile, path: Path, module: VuexModuleNode): VuexModuleNode[] {
  if (isReplacedAt(path)) return module.withDescendants
  const parent = path.parentPath!
  // A child's state may be replaced by `state[key] = value`, or by a function that gets `state`.
  const mayWrite =
    path.key === 'object' && isMember(parent)
      ? isAssigned(parent)
      : path.listKey === 'arguments' && mayChangeArgument(file, parent)
  return mayWrite ? module.withDescendants.slice(1) : []
}

function mayChangeArgument({ references }: AppFile, call: Path): boolean {
  const handlers = references.context.handlersAt(call.functionParent?.node.start ?? -1)
  const name = calleeName(call.node as t.CallExpression) ?? ''
  return (
    /^(assign|merge\w*|extend|\$?set)$/.test(name) ||
    handlers.some(({ kind }) => kind === 'mutations')
  )
}

/**
 * Whether the path is `state` in `Vue.set(state, 'key', value)` or `Vue.delete(state, 'key')`, with
 * a key of the module's own state.
 */
function setsOwnKey({ key, listKey, parentPath: call }: Path, module: VuexModuleNode): boolean {
  const [, second] = listKey === 'arguments' && key === 0 ? call!.list('arguments') : []
  const name = second && literalText(second.node)
  return (
    !!name &&
    hasKey(module, name) &&
    /^\$?(set|delete)$/.test(calleeName(call!.node as t.CallExpression) ?? '')
  )
}

/** Returns a pattern's keys if all of them belong to the module's own state. */
function ownKeysIn(
  module: VuexModuleNode,
  pattern: Path<t.ObjectPattern>,
): (string | undefined)[] | undefined {
  const keys = pattern.node.properties.map(keyName)
  return keys.every((key) => hasKey(module, key)) ? keys : undefined
}

/** Adds the sites for a pattern that destructures a Vuex value, such as `{ commit, state }`. */
export function onPattern(collector: Collector, pattern: Path<t.ObjectPattern>): void {
  const { file, store } = collector
  const value = file.references.of(pattern)
  const source = isVuexValue(value) && sourceOfPattern(collector, pattern)
  if (!source) return
  const properties = pattern.list('properties')
  const hasRest = properties.at(-1)?.is('RestElement')
  const [module, other] = value.is === 'state' ? store.tree.owning(value) : []
  const keys = module && !other ? ownKeysIn(module, pattern) : undefined
  // In `const { a } = store.state.cart`, the initializer is the site and the pattern stays.
  if (keys && pattern.key === 'id') return
  if (!canTakeApart(pattern)) {
    if (value.is !== 'store' || hasRest) leaveDestructured(collector, value, pattern)
  } else if (keys) {
    const known = keys.includes(undefined) ? undefined : (keys as string[])
    const form = { form: 'state', path: pattern, module, keys: known, ...source } as const
    collector.accept(form, [module], pattern, properties)
  } else if (other || hasRest) leaveDestructured(collector, value, pattern)
  else for (const path of properties) onPatternProperty(collector, path, value, source, module)
}

/** Adds the site for one property of a pattern. If `value` is state, `module` is its module. */
function onPatternProperty(
  collector: Collector,
  path: Path,
  value: VuexValue,
  source: SiteSource,
  module: VuexModuleNode,
): void {
  const { file } = collector
  if (value.is === 'getters') {
    const [getter] = collector.targetsOf(collector.lookupAt(path), 'getters', path) ?? []
    if (getter)
      collector.accept({ form: 'getter', path, ...getter, ...source }, [getter.module], path)
    return
  }
  const target = path.get('value')
  const isFollowed = target.is('ObjectPattern') || isFollowedName(file, target)
  if (value.is !== 'state') {
    // An unused name needs no site. Users write `{ _commit }` to mark a name as unused.
    const isUnused =
      target.is('Identifier') && !file.references.variableOf(target)?.references.length
    if (!isUnused && !(isVuexValue(file.references.of(target)) && isFollowed))
      onOtherMember(collector, path, value)
    return
  }
  const key = keyName(path.node)
  const child = module?.children.get(key!)
  if (child) {
    if (child.isLeaf && !target.is('ObjectPattern'))
      collector.accept({ form: 'state', path, module: child, ...source }, [child], path)
    else if (!isFollowed) leaveDestructured(collector, value, path)
  } else if (hasKey(module, key))
    collector.accept({ form: 'state', path, module, keys: [key!], ...source }, [module], path)
  else leaveDestructured(collector, value, path)
}

function leaveDestructured(collector: Collector, value: VuexValue, path: Path): void {
  collector.leave(value.is === 'state' ? 'whole-state' : 'escape', reachOf(collector, value), path)
}

/** Returns the outermost pattern around a nested pattern or one of its properties. */
export function outermostOf(pattern: Path): Path {
  const isPart = /^Object(Pattern|Property)$/.test(pattern.parent.type)
  return isPart ? outermostOf(pattern.parentPath!) : pattern
}

/** Whether a part of the pattern can be split off into a declaration of its own. */
function canTakeApart(pattern: Path): boolean {
  const outer = outermostOf(pattern)
  const statement = outer.parentPath!.parentPath
  return (
    outer.listKey === 'params' ||
    (outer.key === 'id' &&
      statement!.listKey === 'body' &&
      statement!.list('declarations').length === 1)
  )
}

function sourceOfPattern(collector: Collector, pattern: Path): SiteSource | undefined {
  const { file } = collector
  const outer = outermostOf(pattern)
  const holder = outer.parentPath!
  if (outer.listKey === 'params') {
    const origin: Origin = { is: 'parameter', fn: holder as Path<t.Function> }
    return isCalledByVuex(file, holder) ? { root: pattern, origin } : undefined
  }
  const init =
    outer.key === 'id' && (holder.node as t.VariableDeclarator).init && holder.get('init')
  const origin = init && !isLeafStateAlias(collector, init) && originOfDeclared(file, holder)
  let store = init || undefined
  while (store && !isRootStore(file.references.of(store)))
    store = isMember(store) ? store.get('object') : undefined
  return origin ? { root: pattern, origin, store } : undefined
}
