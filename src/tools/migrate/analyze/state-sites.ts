// The sites where state is taken from the store, and those where a pattern takes the store apart.
import type * as t from '../../../syntax/ast'
import { calleeName, keyName, literalText } from '../../../syntax/babel'
import type { Path } from '../../../syntax/path'
import { isMember } from '../../../syntax/values'
import { isAssigned } from '../../../syntax/variables'
import type { AppFile } from './app'
import { isFollowedName, isFollowedVariable, isOwnAlias } from './aliases'
import type { Collector } from './collector'
import { onOtherMember, reachOf } from './member-sites'
import type { VuexModuleNode } from './modules'
import { isCalledByVuex, isRootStore, isVuexValue, originOfDeclared } from './origins'
import type { VuexValue } from './origins'
import { modulesNamedAt } from './reaches-comments'
import type { Origin, SiteSource } from './site'

type State = VuexValue & { is: 'state' }

/** Whether a module's own state, and not a child's, is under that key. */
const hasKey = (module: VuexModuleNode, key: string | undefined): boolean =>
  module.isLeaf ||
  (key !== undefined &&
    !module.children.has(key) &&
    (module.stateKeys.has(key) || key in Object.prototype))

/** `path` is all of a module's state. */
export function onState(collector: Collector, path: Path, value: State, source: SiteSource): void {
  const { file, store } = collector
  const [module, other] = store.tree.owning(value)
  if (!module || other) return collector.leave('unusual-form', reachOf(collector, value), path)
  const parent = path.parentPath!
  const isObject = path.key === 'object' && isMember(parent)
  const taken: Path[] = isObject ? [parent] : []
  const sure = (keys?: string[]): void =>
    collector.sure({ form: 'state', path, module, keys, ...source }, [module], path, taken)

  const key = isObject ? file.references.keyOf(parent).text : undefined
  if (key !== undefined) {
    const isDeleted = (parent.parent as { operator?: string }).operator === 'delete'
    if (hasKey(module, key)) return sure(isDeleted ? undefined : [key])
    // It may be that of a module which is registered later.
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
    if (keys) return sure(keys.includes(undefined) ? undefined : (keys as string[]))
  }
  if (!module.isLeaf && isFollowedVariable(collector, path)) return

  const isReplaced =
    /^(left|argument)$/.test(String(path.key)) &&
    /^(Assignment|Update|Unary)Expression$/.test(parent.node.type) &&
    !/^(!|typeof)$/.test((parent.node as { operator: string }).operator)
  const named = module.isLeaf
    ? undefined
    : modulesNamedAt(file.source, file.references.spanOf(path), store.tree.all)
  const isOwn =
    module.isLeaf || setsOwnKey(path, module) || (named?.length === 1 && named[0] === module)
  if (isOwn && !isReplaced) return sure()
  // A parent's state may get another object for a child by a changing key, or from a function that it is given to.
  const mayWrite = isObject
    ? isAssigned(parent)
    : path.listKey === 'arguments' && mayChangeArgument(file, parent)
  const all = module.withDescendants
  collector.leave(
    'whole-state',
    all,
    path,
    taken,
    isReplaced ? all : all.slice(mayWrite ? 1 : all.length),
  )
}

function mayChangeArgument({ references }: AppFile, call: Path): boolean {
  const handlers = references.context.handlersAt(call.functionParent?.node.start ?? -1)
  const name = calleeName(call.node as t.CallExpression) ?? ''
  return (
    /^(assign|merge\w*|extend|\$?set)$/.test(name) ||
    handlers.some(({ kind }) => kind === 'mutations')
  )
}

/** `Vue.set(state, 'key', value)`, for a key of the module's own. */
function setsOwnKey({ key, listKey, parentPath: call }: Path, module: VuexModuleNode): boolean {
  const [, second] = listKey === 'arguments' && key === 0 ? call!.list('arguments') : []
  const name = second && literalText(second.node)
  return (
    !!name &&
    hasKey(module, name) &&
    /^\$?(set|delete)$/.test(calleeName(call!.node as t.CallExpression) ?? '')
  )
}

/** The keys of a pattern that takes nothing but the module's own state. */
function ownKeysIn(
  module: VuexModuleNode,
  pattern: Path<t.ObjectPattern>,
): (string | undefined)[] | undefined {
  const keys = pattern.node.properties.map(keyName)
  return keys.every((key) => hasKey(module, key)) ? keys : undefined
}

export function onPattern(collector: Collector, pattern: Path<t.ObjectPattern>): void {
  const { file, store } = collector
  const value = file.references.of(pattern)
  const source = isVuexValue(value) && sourceOfPattern(collector, pattern)
  if (!source) return
  const properties = pattern.list('properties')
  const leave = (path: Path): void =>
    collector.leave(
      value.is === 'state' ? 'whole-state' : 'escape',
      reachOf(collector, value),
      path,
    )
  const [module, other] = value.is === 'state' ? store.tree.owning(value) : []
  const keys = module && !other ? ownKeysIn(module, pattern) : undefined
  // With its value beside it, that value is the site.
  if (keys && pattern.key === 'id') return
  if (!canTakeApart(pattern))
    return value.is === 'store' && !properties.at(-1)?.is('RestElement')
      ? undefined
      : leave(pattern)
  if (keys)
    return collector.sure(
      {
        form: 'state',
        path: pattern,
        module,
        keys: keys.includes(undefined) ? undefined : (keys as string[]),
        ...source,
      },
      [module],
      pattern,
      properties,
    )
  if (other || properties.at(-1)?.is('RestElement')) return leave(pattern)

  for (const path of properties) {
    const key = keyName(path.node)
    const child = module?.children.get(key!)
    const target = path.get('value')
    const isFollowed = target.is('ObjectPattern') || isFollowedName(file, target)
    if (value.is === 'getters') {
      const [target] = collector.targetsOf(collector.lookupAt(path), 'getters', path) ?? []
      if (target)
        collector.sure({ form: 'getter', path, ...target, ...source }, [target.module], path)
    } else if (value.is !== 'state') {
      // A context has no private members, so `{ _commit }` only marks one as unused.
      const isUnused =
        !file.references.variableOf(path.get('value'))?.references.length &&
        path.get('value').is('Identifier')
      if (!isUnused && !(isVuexValue(file.references.of(target)) && isFollowed))
        onOtherMember(collector, path, value)
    } else if (child) {
      if (child.isLeaf && !target.is('ObjectPattern'))
        collector.sure({ form: 'state', path, module: child, ...source }, [child], path)
      else if (!isFollowed) leave(path)
    } else if (hasKey(module, key))
      collector.sure({ form: 'state', path, module, keys: [key!], ...source }, [module], path)
    else leave(path)
  }
}

/** The declarator's target or the parameter that has `pattern` in it. */
export function outermostOf(pattern: Path): Path {
  const isPart = /^Object(Pattern|Property)$/.test(pattern.parent.type)
  return isPart ? outermostOf(pattern.parentPath!) : pattern
}

/** Whether a part of it can become a declaration of its own. */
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
  const origin = init && !isOwnAlias(collector, init) && originOfDeclared(file, holder)
  let store = init || undefined
  while (store && !isRootStore(file.references.of(store)))
    store = isMember(store) ? store.get('object') : undefined
  return origin ? { root: pattern, origin, store } : undefined
}
