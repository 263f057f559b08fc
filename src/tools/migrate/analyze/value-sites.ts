// Finds the sites in expressions such as `store.state.cart` and `commit('add')`.
import { escapeOf, isMemberDefinition } from '../../../analysis/escapes'
import { isKnown } from '../../../project/store/patterns'
import type { TypeKind } from '../../../project/store/types'
import type * as t from '../../../syntax/ast'
import { isTypeWrapper, keyName, unwrap } from '../../../syntax/babel'
import type { Path } from '../../../syntax/path'
import { scopeOf } from '../../../syntax/scope'
import { constantOf, isMember, variableOf } from '../../../syntax/values'
import { isAssigned, roleOf } from '../../../syntax/variables'
import { isFollowedVariable, isLeafStateAlias } from './aliases'
import type { AppFile } from './app'
import type { Collector } from './collector'
import { isInstall } from './installs'
import { onOtherMember, reachOf } from './member-sites'
import type { VuexModuleNode } from './modules'
import { isRootStore, isVuexValue, storeOriginOf } from './origins'
import type { VuexValue } from './origins'
import type { SiteSource } from './site'
import { onState } from './state-sites'

/** If `root` starts a chain of Vuex values such as `store.state.cart`, adds a site for its end. */
export function onExpression(collector: Collector, root: Path): void {
  const { file } = collector
  const { references } = file
  if (root.is('JSXIdentifier')) {
    const variable = roleOf(root) && scopeOf(root).find(root.node.name)
    const value = variable && references.ofVariable(variable)
    if (isVuexValue(value)) collector.leave('unusual-form', reachOf(collector, value), root)
    return
  }
  const isValue = root.is('Identifier')
    ? roleOf(root) === 'read'
    : /^(This|New|(Optional)?(Member|Call))Expression$/.test(root.node.type)
  if (!isValue || !isVuexValue(references.of(root))) return
  if (isMember(root) && isVuexValue(references.of(root.get('object')))) return
  const origin = storeOriginOf(file, root)
  if (!origin || isLeafStateAlias(collector, root)) return

  let path = root
  let store = isRootStore(references.of(root)) ? root : undefined
  const continuesChain = ({ key, parent, parentPath }: Path): boolean =>
    isTypeWrapper(parent) || (key === 'object' && isVuexValue(references.of(parentPath!)))
  while (continuesChain(path)) {
    path = path.parentPath!
    if (isRootStore(references.of(path))) store = path
  }
  onValue(collector, path, references.of(path) as VuexValue, { root, origin, store })
}

function onValue(collector: Collector, path: Path, value: VuexValue, source: SiteSource): void {
  const { file } = collector
  const parent = path.parentPath!
  const isObject = path.key === 'object' && isMember(parent)
  if (value.is === 'state') return onState(collector, path, value, source)
  if (value.is === 'sender' && path.key === 'callee')
    return onCall(collector, parent, value.kind, source)
  if (value.is === 'getters' && isObject) return onGetter(collector, parent, source)
  if (isObject) return onOtherMember(collector, parent, value, source)

  const needsNoSite =
    isGuard(collector, path, source) ||
    isFollowedVariable(collector, path) ||
    (isRootStore(value) && (isHandedOut(file, path, value) || isInstall(path)))
  if (needsNoSite) {
    collector.take(path)
    return
  }
  const property = isRootStore(value) && removableMemberAt(collector, path)
  if (property) collector.accept({ form: 'member', property, root: source.root }, [], path)
  else collector.leave('escape', reachOf(collector, value), path)
}

/** Adds the site for `read`, a member expression such as `getters.total`. */
function onGetter(collector: Collector, read: Path, source: SiteSource): void {
  const [target] = collector.targetsOf(collector.lookupAt(read), 'getters', read) ?? []
  if (!target) return
  // Vuex refuses an assignment to a getter, but on Pinia the same name may be writable state.
  if (isAssigned(read)) return collector.leave('unusual-form', [target.module], read)
  const isGuarded = read.key === 'right' && isGuard(collector, read.parentPath!.get('left'), source)
  const path = isGuarded ? read.parentPath! : read
  collector.accept({ form: 'getter', path, ...target, ...source }, [target.module], read)
}

/**
 * Whether the store is exported, or returned by a function such as a `useStore` wrapper. The
 * analysis follows it from there, so the uses at the other end are the sites.
 */
function isHandedOut({ references }: AppFile, path: Path, value: VuexValue): boolean {
  if (path.parent.type.startsWith('Export')) return true
  const isResult =
    (path.parent.type === 'ReturnStatement' || path.key === 'body') &&
    !isMemberDefinition(references, path.functionParent!)
  return isResult && !escapeOf(references, path, value)
}

/** Returns the component's member that only holds the store at `path`, if it can be removed. */
function removableMemberAt({ file, store }: Collector, path: Path): Path | undefined {
  const parent = path.parentPath!
  const definition = parent.is('ReturnStatement') ? parent.functionParent! : path
  const property = definition.is('ObjectMethod') ? definition : definition.parentPath!
  const isOwnMember =
    file.parsed.blocks &&
    property.parent.type === 'ObjectExpression' &&
    isMemberDefinition(file.references, definition)
  if (!isOwnMember) return undefined
  // Only reads in the component's own file are rewritten, and not those like `$parent.shop`.
  const fromOutside = new RegExp(
    String.raw`\$(parent|root|refs\S+)\??\.${keyName(property.node)?.replace(/\W/g, '\\$&')}\b`,
  )
  return store.app.graph.search(fromOutside).length ? undefined : property
}

/** Whether `path` is the left side of `store.getters && store.getters.name`. */
function isGuard({ file: { references } }: Collector, path: Path, { origin }: SiteSource): boolean {
  const { parent } = path
  const right =
    parent.type === 'LogicalExpression' &&
    parent.operator === '&&' &&
    path.key === 'left' &&
    path.parentPath!.get('right')
  return (
    !!right &&
    origin.is === 'import' &&
    references.of(path)?.is === 'getters' &&
    isMember(right) &&
    references.of(right.get('object'))?.is === 'getters'
  )
}

function onCall(collector: Collector, call: Path, kind: TypeKind, source: SiteSource): void {
  const { file } = collector
  const entry = collector.lookupAt(call)
  const args = call.list('arguments')
  const sides = entry?.class === 'partial' && choicesIn(collector, call, kind)
  const targets = sides ? undefined : collector.targetsOf(entry, kind, call)
  if (!sides && !targets) return
  const modules = sides ? [sides.module] : targets!.map(({ module }) => module)

  // The rewrite drops the arguments after the payload, so they must not be calls. It would also
  // lose the condition in `commit?.()`.
  const isObjectStyle = unwrap(args[0]).is('ObjectExpression')
  const isOdd =
    args.some((each) => each.is('SpreadElement')) ||
    (call.node as t.CallExpression).optional ||
    args.slice(isObjectStyle ? 1 : 2).some((each) => 'callee' in each.node) ||
    (modules.length > 1 &&
      (file.references.embeddings.has(call.root.node) || !canRepeat(call, kind)))
  if (isOdd) return collector.leave('unusual-form', modules, call)
  if (sides)
    collector.accept({ form: 'choice', path: call, kind, ...sides, ...source }, modules, call)
  else
    collector.accept(
      { form: 'call', path: call, kind, targets: targets!, ...source },
      modules,
      call,
    )
}

/** Returns the statement around a call, if it is in a block and only awaits or returns the call. */
export function statementAround(call: Path): Path | undefined {
  const outer = call.parent.type === 'AwaitExpression' ? call.parentPath! : call
  const isWhole = /^(Expression|Return)Statement$/.test(outer.parent.type)
  return isWhole && outer.parentPath!.listKey === 'body' ? outer.parentPath : undefined
}

/** Whether a payload is a variable or a literal, which is safe to repeat in several calls. */
export const isRepeatable = (payload: Path | undefined): boolean =>
  !payload || payload.is('Identifier') || (payload.isLiteral() && !payload.is('TemplateLiteral'))

/**
 * Whether a call can be split into one call for each module that handles it. Commits become
 * separate statements, and a complex payload needs a variable before the statement.
 */
function canRepeat(call: Path, kind: TypeKind): boolean {
  const [name, payload] = call.list('arguments')
  const statement = statementAround(call)
  if (kind === 'mutations')
    return call.parent === statement?.node && statement.is('ExpressionStatement')
  return !!statement || isRepeatable(unwrap(name).is('ObjectExpression') ? name : payload)
}

function sidesOf(given: Path): Path[] {
  const path = unwrap(given)
  return path.is('ConditionalExpression')
    ? [path.get('consequent'), path.get('alternate')].flatMap(sidesOf)
    : [path]
}

/**
 * For `commit(isOn ? 'stop' : 'start')`, returns the Pinia member for each branch. All branches
 * must be in one module, and nothing but `call` may read the ternary's result.
 */
function choicesIn(
  collector: Collector,
  call: Path,
  kind: TypeKind,
): { module: VuexModuleNode; sides: [Path, string][] } | undefined {
  const { references } = collector.file
  const { use, reaches } = collector.lookupAt(call)!
  const name = unwrap(call.list('arguments')[0])
  const variable = variableOf(name)
  const ternary = constantOf(name)
  const isOnlyReader = variable
    ? variable.references.length === 1 &&
      !!variable.declaration.functionParent &&
      ternary.parent === variable.declaration.node
    : ternary.node === name.node
  const { pattern = '' } = use.is === 'lookup' && use.lookup.kind !== 'state' ? use.lookup.type : {}
  if (!ternary.is('ConditionalExpression') || !isOnlyReader || reaches.length !== 1 || !pattern)
    return undefined
  if (references.embeddings.has(call.root.node) || !reaches[0][1].endsWith(pattern))
    return undefined

  const namespace = reaches[0][1].slice(0, -pattern.length)
  const sides = sidesOf(ternary).map((side) => {
    const full = namespace + references.nameOf(side).pattern
    const [target, other] = (isKnown(full) && collector.membersFor(kind, full)) || []
    return { side, target: other ? undefined : target }
  })
  const module = sides[0].target?.module
  const isOneModule = module && sides.every(({ target }) => target?.module === module)
  return isOneModule
    ? { module, sides: sides.map(({ side, target }) => [side, target!.member]) }
    : undefined
}
