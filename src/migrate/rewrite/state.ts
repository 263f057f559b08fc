// Rewrites each place where state is taken from the store. What is done with it from there on stays.
import type * as t from '../../syntax/ast'
import { calleeName, isTypeWrapper, keyName, literalText } from '../../syntax/babel'
import { isMember } from '../../syntax/values'
import type { Path } from '../../syntax/path'
import { roleOf } from '../../syntax/variables'
import { spanOf } from '../app'
import type { AppFile, Placed } from '../app'
import { modulesAt } from '../modules'
import type { Module } from '../modules'
import type { Plan } from '../plan'
import { Obstacle } from '../reasons'
import { exportNamesOf } from '../values'
import { reachesCommentAt, withNested } from '../reaches-comments'
import { memberAt } from './names'
import { isCalledByVuex, readsOfParameter, replaceValue, takeOutOfPattern } from './patterns'
import { storeAt, vuexAt } from './reach'

export function rewriteState(plan: Plan, file: AppFile): void {
  for (const program of file.references.programs) {
    program.walk((path) => {
      const modules = isSource(plan, { file, path }) ? modulesAt(plan.model, { file, path }) : []
      if (modules.length > 1) {
        const all = modules.flatMap((module) => [module, ...module.descendants])
        plan.refuse(all, { file, path }, 'Several modules share this function. Give each its own.')
      } else if (modules.length) follow(plan, { file, path }, { file, path }, modules[0])
    })
  }
}

function refuse(placed: Placed, message: string): never {
  throw new Obstacle(placed, message)
}

/** Whether this is where state comes out of Vuex, rather than out of other code that had it. */
function isSource(plan: Plan, { file, path }: Placed): boolean {
  const { references } = file
  const isFromStore = (member: Path, outer: Path): boolean =>
    /^(root)?state$/i.test(keyName(member.node) ?? '') &&
    /^(store|tree|import)$/.test(references.of(outer)?.is ?? '')
  if (isMember(path)) return isFromStore(path, path.get('object'))

  const variable = references.variableOf(path)
  // `export const { state } = store` has its reads in other files.
  const isExported = variable?.id.node === path.node && exportNamesOf(variable).length > 0
  const isRead = !!variable && (roleOf(path) === 'read' || (isExported && path.key === 'value'))
  const target = isRead ? variable.id : path.is('ObjectPattern') ? path : undefined
  if (!target) return false
  if (isRead && isAlias(plan, { file, path: target.parentPath! })) return true
  if (target.parent.type === 'ObjectProperty')
    return isFromStore(target.parentPath!, target.parentPath!.parentPath!)
  return (
    target.listKey === 'params' &&
    (isCalledByVuex({ file, path: target.parentPath! }) ||
      plan.model.handed.some((each) => each.path.node === target.node))
  )
}

/** `const all = store.state`. Each of its reads is rewritten, and then it goes. */
function isAlias(plan: Plan, { file, path: declarator }: Placed): boolean {
  if (!declarator.is('VariableDeclarator') || !declarator.node.init) return false
  const variable = file.references.variableOf(declarator.get('id'))
  const statement = declarator.parentPath!
  return (
    !!variable?.isConstant &&
    !exportNamesOf(variable).length &&
    statement.listKey === 'body' &&
    statement.list('declarations').length === 1 &&
    !plan.handlerAround({ file, path: declarator }) &&
    modulesAt(plan.model, { file, path: declarator.get('init') }).some(
      ({ children }) => children.length,
    )
  )
}

const childNamed = (module: Module, key: string | undefined): Module | undefined =>
  module.children.find(({ shape }) => shape.path.at(-1) === key)

/** `placed` is all of `module`'s state, and `source` where its chain of members starts. */
function follow(plan: Plan, source: Placed, placed: Placed, module: Module): void {
  const { file } = placed
  let { path } = placed
  while (isTypeWrapper(path.parent)) path = path.parentPath!
  const parent = path.parentPath!
  const isObject = path.key === 'object' && isMember(parent)
  const key = isObject ? file.references.keyOf(parent).text : undefined
  const child = childNamed(module, key)
  if (child) return follow(plan, source, { file, path: parent }, child)

  const pattern = path.is('ObjectPattern')
    ? path
    : path.key === 'init' && parent.get('id').is('ObjectPattern')
      ? parent.get('id')
      : undefined
  const isFlat = pattern
    ?.list('properties')
    .every((each) => each.is('ObjectProperty') && keyName(each.node) !== undefined)
  if (pattern && isFlat) return inPattern(plan, source, placed, pattern, module)

  if (path.key === 'init' && isAlias(plan, { file, path: parent })) return
  // The function that it is handed to is rewritten in its place.
  if (plan.model.handed.some(({ args }) => args.some((each) => each.path.node === path.node)))
    return

  const handler = plan.handlerAround(placed)
  const isWhole = key === undefined && module.children.length > 0 && !isKeyedSet(path, module)
  const { named, advice } = isWhole
    ? reachesCommentAt(file.source, spanOf(placed), plan.model.modules)
    : { advice: '' }
  // Where only the module's own keys are meant, its `$state` will do.
  const isOwn = !isWhole || (named?.length === 1 && named[0] === module)
  const concerned = isOwn ? [module] : named ? withNested(named) : [module, ...module.descendants]
  const moving = concerned.filter((each) => plan.moving.has(each))
  if (!moving.length && !handler) return
  plan.attempt(moving.length ? moving : [handler!.module], () => {
    if (moving.length && !isOwn)
      refuse(
        placed,
        `This takes all of the state of ${module.name}, with that of its modules, which Pinia keeps apart. Read the keys that it needs. ${advice}`,
      )
    if (
      pattern === path ||
      (path.parentPath!.parent.type === 'ObjectPattern' && path.key === 'value')
    )
      refuse(placed, 'This pattern takes the state apart. Read each key as a member.')
    const isDeleted = isObject && (parent.parent as { operator?: string }).operator === 'delete'
    const isTarget =
      /^(left|argument)$/.test(String(path.key)) &&
      /^(Assignment|Update)Expression$/.test(parent.node.type)
    if (isTarget) refuse(placed, 'This replaces all of the state. Assign to its keys.')
    const isKey = module.declares(key) && !isDeleted
    plan.sharesWholeState ||= !isObject && (!handler || handler.kind === 'getters')
    replaceValue(plan, placed, stateOf(plan, source, placed, module, isKey))
  })
}

/** `Vue.set(state, 'key', value)`, for a key of the module's own. */
function isKeyedSet({ key, listKey, parentPath: call }: Path, module: Module): boolean {
  const [, second] = listKey === 'arguments' && key === 0 ? call!.list('arguments') : []
  const name = second && literalText(second.node)
  return (
    !!name &&
    !childNamed(module, name) &&
    /^\$?(set|delete)$/.test(calleeName(call!.node as t.CallExpression) ?? '')
  )
}

/** With `isKey`, one of the store's own keys follows. */
function stateOf(
  plan: Plan,
  source: Placed,
  placed: Placed,
  module: Module,
  isKey: boolean,
): string {
  const { style } = plan.draftOf(placed.file)
  if (!plan.moving.has(module))
    return `${vuexAt(plan, placed)}.state${module.shape.path.map(style.member).join('')}`
  // Pinia gives a getter its store in the place of the state.
  const handler = plan.handlerAround(placed)
  const [first] =
    handler?.kind === 'getters' && handler.module === module ? handler.path.list('params') : []
  const isOwnParameter =
    first && placed.file.references.variableOf(placed.path)?.id.node === first.node
  if (isOwnParameter) plan.readsState.set(handler!, !isKey || !!plan.readsState.get(handler!))
  return (
    (isOwnParameter
      ? placed.file.source.slice(first.node).replace(/\s*\??:[^]*/, '')
      : storeAt(plan, source, module)) + (isKey ? '' : '.$state')
  )
}

/** `const { a, b } = state`, or such a pattern among a function's parameters. */
function inPattern(
  plan: Plan,
  source: Placed,
  placed: Placed,
  pattern: Path,
  module: Module,
): void {
  const { file, path } = placed
  const properties = pattern.list('properties')
  const handler = plan.handlerAround(placed)
  const isOwn = properties.every(({ node }) => module.declares(keyName(node)))
  if (isOwn && plan.moving.has(module)) {
    if (handler?.kind === 'getters' && pattern.listKey === 'params' && pattern.key === 0) return
    if (pattern.node !== path.node)
      return plan.attempt([module], () =>
        plan.draftOf(file).replace(spanOf(placed), stateOf(plan, source, placed, module, true)),
      )
  }
  for (const property of properties) {
    const key = keyName(property.node)!
    const child = childNamed(module, key)
    const moving = (child ? [child, ...child.descendants] : [module]).filter((each) =>
      plan.moving.has(each),
    )
    if (!moving.length && !handler) continue
    const part = { file, path: property }
    const reads = child && readsOfParameter(plan, part)
    for (const read of reads ?? []) follow(plan, read, read, child!)
    if (reads) continue
    plan.attempt(moving.length ? moving : [handler!.module], () => {
      if (child?.children.length && moving.length)
        refuse(
          part,
          `This takes all of the state of ${child.name}, with that of its modules, which Pinia keeps apart. Read the keys that it needs.`,
        )
      takeOutOfPattern(plan, part, (from = source) =>
        child
          ? stateOf(plan, from, part, child, false)
          : stateOf(plan, from, part, module, module.declares(key)) + memberAt(plan, part, key),
      )
    })
  }
}
