// The sites where code takes the store, or a part of it, and does something with that.
import type * as t from '../../../syntax/ast'
import { escapeOf, isMemberDefinition } from '../../../analysis/escapes'
import { isKnown } from '../../../project/store/patterns'
import type { TypeKind } from '../../../project/store/types'
import { isTypeWrapper, keyName, unwrap } from '../../../syntax/babel'
import type { Path } from '../../../syntax/path'
import { scopeOf } from '../../../syntax/scope'
import { constantOf, isMember, variableOf } from '../../../syntax/values'
import { isAssigned, roleOf } from '../../../syntax/variables'
import { isFollowedVariable, isOwnAlias } from './aliases'
import type { Collector } from './collector'
import { isInstall } from './installs'
import { onOtherMember, reachOf } from './member-sites'
import type { VuexModuleNode } from './modules'
import { isRootStore, isVuexValue, storeOriginOf } from './origins'
import type { VuexValue } from './origins'
import type { SiteSource } from './site'
import { onState } from './state-sites'

/** Looks at `root` if a chain of members that are all Vuex's starts there. */
export function onExpression(collector: Collector, root: Path): void {
  const { file } = collector
  const { references } = file
  if (root.is('JSXIdentifier')) {
    const variable = roleOf(root) && scopeOf(root).find(root.node.name)
    const value = variable && references.ofVariable(variable)
    return void (
      isVuexValue(value) && collector.leave('unusual-form', reachOf(collector, value), root)
    )
  }
  const isValue = root.is('Identifier')
    ? roleOf(root) === 'read'
    : /^(This|New|(Optional)?(Member|Call))Expression$/.test(root.node.type)
  if (!isValue || !isVuexValue(references.of(root))) return
  if (isMember(root) && isVuexValue(references.of(root.get('object')))) return
  const origin = storeOriginOf(file, root)
  if (!origin || isOwnAlias(collector, root)) return

  let path = root
  let store: Path | undefined
  for (; ; path = path.parentPath!) {
    if (isRootStore(references.of(path))) store = path
    const parent = path.parentPath!
    if (
      !isTypeWrapper(parent.node) &&
      !(path.key === 'object' && isVuexValue(references.of(parent)))
    )
      break
  }
  onValue(collector, path, references.of(path) as VuexValue, { root, origin, store })
}

function onValue(collector: Collector, path: Path, value: VuexValue, source: SiteSource): void {
  const { file, store } = collector
  const parent = path.parentPath!
  const isObject = path.key === 'object' && isMember(parent)
  if (value.is === 'state') return onState(collector, path, value, source)
  if (value.is === 'sender' && path.key === 'callee')
    return onCall(collector, parent, value.kind, source)
  if (value.is === 'getters' && isObject) {
    const [target] = collector.targetsOf(collector.lookupAt(parent), 'getters', parent) ?? []
    // Vuex refuses a write to a getter, which Pinia may take for one to the state.
    if (target && isAssigned(parent))
      return collector.leave('unusual-form', [target.module], parent)
    const whole =
      parent.key === 'right' && isGuard(collector, parent.parentPath!.get('left'), source)
        ? parent.parentPath!
        : parent
    return (
      target &&
      collector.sure({ form: 'getter', path: whole, ...target, ...source }, [target.module], parent)
    )
  }
  if (isObject) return onOtherMember(collector, parent, value, source)
  if (isGuard(collector, path, source) || isFollowedVariable(collector, path))
    return void collector.take(path)

  // The store's own file, and a `useStore` around Vuex's, hand it to code whose uses are sites.
  const isResult =
    (parent.is('ReturnStatement') || path.key === 'body') &&
    !isMemberDefinition(file.references, path.functionParent!)
  const isHandedOut =
    /^Export/.test(parent.node.type) || (isResult && !escapeOf(file.references, path, value))
  if (isRootStore(value) && (isHandedOut || isInstall(path))) return void collector.take(path)
  const definition = parent.is('ReturnStatement') ? parent.functionParent! : path
  const property = definition.is('ObjectMethod') ? definition : definition.parentPath!
  const isOwnMember =
    isRootStore(value) &&
    file.parsed.blocks &&
    property.parent.type === 'ObjectExpression' &&
    isMemberDefinition(file.references, definition)
  // Only its own file is known not to need a member any more.
  const fromOutside = new RegExp(
    String.raw`\$(parent|root|refs\S+)\??\.${keyName(property.node)?.replace(/\W/g, '\\$&')}\b`,
  )
  if (isOwnMember && !store.app.graph.search(fromOutside).length)
    collector.sure({ form: 'member', property, root: source.root }, [], path)
  else collector.leave('escape', reachOf(collector, value), path)
}

/** The left side of `store.getters && store.getters.name`. */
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

  // What follows the payload is dropped, and `commit?.()` may be skipped.
  const isObjectStyle = unwrap(args[0]).is('ObjectExpression')
  const isOdd =
    args.some((each) => each.is('SpreadElement')) ||
    (call.node as t.CallExpression).optional ||
    args.slice(isObjectStyle ? 1 : 2).some((each) => 'callee' in each.node) ||
    (modules.length > 1 &&
      (file.references.embeddings.has(call.root.node) || !canRepeat(call, kind)))
  if (isOdd) return collector.leave('unusual-form', modules, call)
  if (sides)
    collector.sure({ form: 'choice', path: call, kind, ...sides, ...source }, modules, call)
  else
    collector.sure({ form: 'call', path: call, kind, targets: targets!, ...source }, modules, call)
}

/** The statement in a block that does no more than make a call, await it or return it. */
export function statementAround(call: Path): Path | undefined {
  const outer = call.parent.type === 'AwaitExpression' ? call.parentPath! : call
  const isWhole = /^(Expression|Return)Statement$/.test(outer.parent.type)
  return isWhole && outer.parentPath!.listKey === 'body' ? outer.parentPath : undefined
}

/** Whether a payload can be written once for each module that answers, without being evaluated again. */
export const isRepeatable = (payload: Path | undefined): boolean =>
  !payload || payload.is('Identifier') || (payload.isLiteral() && !payload.is('TemplateLiteral'))

/** Commits become one statement each, and a payload that is no plain name gets a variable. */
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

/** The members that a ternary chooses among, if one module has them all and only `call` gets the name. */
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
