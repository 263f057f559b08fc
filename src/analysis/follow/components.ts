// What `this` is, and what the members of a component or a class are.
import { memoize } from '../../collections'
import type * as t from '../../syntax/ast'
import { frameworkOf } from '../../project/store/adapters'
import { mayHaveClassModule } from '../../project/store/adapters/class-libraries'
import { calleeName, keyName, literalText } from '../../syntax/babel'
import { constantOf, propertyOf, propertyValueOf, variableOf } from '../../syntax/values'
import { defaultExportOf, Properties } from '../../syntax/options'
import type { Path } from '../../syntax/path'
import { helperCall, resultOf } from './calls'
import type { Follower } from './follower'
import { ofMember } from './members'
import { mappedStores, ofPiniaFunction, piniaHelperCall } from './pinia'
import { ANY_STORE, isFollowed, STORE } from './reference'
import type { Reference } from './reference'

interface ComponentMember {
  /** The code that gives it its value. */
  definition: Path
  resolve(): Reference | undefined
}

type ComponentMembers = Map<string, ComponentMember>

/** The function or the class's field that gives `this` its meaning at `path`. */
export const bodyAround = (path: Path): Path | undefined =>
  path.findParent(
    (each) =>
      (each.isFunction() && !each.is('ArrowFunctionExpression')) || each.is('ClassProperty'),
  )

/** In a mutation or an action, `this` is the store. */
export function ofThis(follower: Follower, path: Path): Reference | undefined {
  const offset = bodyAround(path)?.node.start ?? -1
  const handlers = follower.context.handlersAt(offset)
  return handlers.some(({ kind }) => kind !== 'getters')
    ? STORE
    : ofPiniaFunction(follower.context, offset)
}

export function ofThisMember(follower: Follower, self: Path, key: string): Reference | undefined {
  const { shape, path } = follower.context
  if (key === frameworkOf(shape)?.member) return { is: 'app context' }
  const owner = owningComponentOf(bodyAround(self))
  if (!owner) return undefined
  if (key === 'context' && owner.is('ClassBody')) {
    const modules = shape.classes.get(path)?.get(owner.node.start)
    if (modules) return { is: 'store', namespace: modules }
    if (mayHaveClassModule(follower.file.source.text)) return ANY_STORE
  }
  return componentMembersOf(follower, owner).get(key)?.resolve()
}

/** The options, or the class's body, that have `part` as a hook, a member or a part of a member. */
export function owningComponentOf(part: Path | undefined): Path | undefined {
  const holder = holderOf(part)
  if (!holder?.is('ObjectExpression')) return holder
  // A computed property's `get`, or a watcher's `handler`, is one object further in.
  const table = [holder, holderOf(holder)].find(
    (each) =>
      each?.key === 'value' && /^(computed|methods|watch)$/.test(keyName(each.parent) ?? ''),
  )
  return table ? holderOf(table) : holder
}

function holderOf(value: Path | undefined): Path | undefined {
  const holder = (value?.key === 'value' ? value.parentPath : value)?.parentPath
  return holder?.is('ObjectExpression') || holder?.is('ClassBody') ? holder : undefined
}

/** The options, or the class's body, of a file's default export. */
export function defaultComponentOf({ file }: Follower): Path | undefined {
  const exported = defaultExportOf(file.script.path)
  let value = exported && (variableOf(exported)?.declaration ?? exported)
  if (!value?.is('ClassDeclaration')) value = exported && constantOf(exported)
  while (value?.is('CallExpression') && value.node.arguments.length)
    value = constantOf(value.list('arguments').at(-1)!)
  if (value?.is('ClassDeclaration')) return value.get('body')
  return value?.is('ObjectExpression') ? value : undefined
}

const memberCacheOf = memoize<Follower, Map<t.Node, ComponentMembers>>(() => new Map())

export function componentMembersOf(follower: Follower, owner: Path): ComponentMembers {
  const known = memberCacheOf(follower)
  if (!known.has(owner.node)) {
    // Listing them may ask for one of them.
    known.set(owner.node, new Map())
    const members = owner.is('ObjectExpression')
      ? membersInOptions(follower, owner)
      : inClass(follower, owner)
    known.set(owner.node, new Map(members))
  }
  return known.get(owner.node)!
}

/** Those of the file's default export. */
export function defaultMembersOf(follower: Follower): ComponentMembers {
  const owner = defaultComponentOf(follower)
  return owner ? componentMembersOf(follower, owner) : new Map()
}

type MemberList = [name: string, member: ComponentMember][]

function named(property: Path, resolve: (value: Path) => Reference | undefined): MemberList {
  const name = keyName(property.node)
  const definition = property.is('ClassProperty')
    ? property.get('value')
    : propertyValueOf(property)
  if (name === undefined || !definition.node) return []
  return [[name, { definition, resolve: () => resolve(definition) }]]
}

/** A value that is never assigned again. As in a template, a ref stands for its value. */
function field(follower: Follower, property: Path): MemberList {
  return named(property, (value) => {
    const reference = follower.of(value)
    const name = keyName(property.node)!.replaceAll('$', '\\$')
    if (!isFollowed(reference) || !/^[\w\\$]+$/.test(name)) return undefined
    if (new RegExp(`\\bthis\\.${name}\\s*=[^=]`).test(follower.file.source.text)) return undefined
    return reference.is === 'ref' ? reference.value : reference
  })
}

const inClass = (follower: Follower, body: Path): MemberList =>
  body.list('body').flatMap((member) => {
    if (member.is('ClassProperty')) return field(follower, member)
    if (!member.is('ClassMethod') || member.node.kind === 'set') return []
    const isGetter = member.node.kind === 'get'
    return named(member, (fn) => (isGetter ? resultOf(follower, fn) : follower.of(fn)))
  })

function membersInOptions(follower: Follower, object: Path<t.ObjectExpression>): MemberList {
  const options = Properties.of(object)!
  const written = (option: string): Path[] => options.tablesOf(option).flatMap(propertiesOf)
  return [
    ...options.tablesOf('computed').flatMap((table) => inComputed(follower, table)),
    ...written('methods').flatMap((method) => named(method, (fn) => follower.of(fn))),
    ...['data', 'setup'].flatMap(written).flatMap((property) => field(follower, property)),
  ]
}

const propertiesOf = (object: Path): Path[] =>
  object.is('ObjectExpression') ? object.list('properties') : []

function inComputed(follower: Follower, table: Path): MemberList {
  if (table.is('CallExpression')) return inHelper(follower, table)
  return propertiesOf(table).flatMap((property) => {
    if (property.is('SpreadElement')) return inHelper(follower, property.get('argument'))
    const value = propertyValueOf(property)
    const getter = value.is('ObjectExpression') ? propertyOf(value, 'get') : property
    const [member] = getter ? named(getter, (fn) => resultOf(follower, fn)) : []
    const name = keyName(property.node)
    return member && name !== undefined ? [[name, member[1]]] : []
  })
}

const inHelper = (follower: Follower, call: Path): MemberList => [
  ...inMapState(follower, call),
  ...mappedStores(follower, call).map(([name, definition, store]): MemberList[0] => [
    name,
    { definition, resolve: () => store },
  ]),
]

/** An entry of `mapState` may be all of a module's state. */
function inMapState(follower: Follower, call: Path): MemberList {
  const isLikely = call.is('CallExpression') && /state/i.test(calleeName(call.node) ?? '')
  const ofPinia = isLikely && piniaHelperCall(follower, call)
  if (ofPinia && ofPinia.store)
    return propertiesOf(ofPinia.list).flatMap((each) =>
      named(each, (entry) => (entry.isFunction() ? resultOf(follower, entry) : undefined)),
    )
  const { kind, namespace, list } = (isLikely && helperCall(follower, call)) || {}
  if (kind !== 'state' || !list) return []
  const resolve = (entry: Path): Reference | undefined =>
    entry.isFunction()
      ? resultOf(follower, entry)
      : ofMember(follower, { is: 'state', namespace, keys: [] }, follower.nameOf(entry))
  if (!list.is('ArrayExpression')) return propertiesOf(list).flatMap((each) => named(each, resolve))
  return list.list('elements').flatMap((definition): MemberList => {
    const name = literalText(definition.node)
    return name ? [[name, { definition, resolve: () => resolve(definition) }]] : []
  })
}
