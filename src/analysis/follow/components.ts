// Resolves `this`, and the members of a component or a class.
import { memoize } from '../../collections'
import { frameworkOf } from '../../project/store/adapters'
import { mayHaveClassModule } from '../../project/store/adapters/class-libraries'
import type * as t from '../../syntax/ast'
import { calleeName, keyName, literalText } from '../../syntax/babel'
import type { ParsedFile } from '../../syntax/file'
import { defaultExportOf, Properties } from '../../syntax/options'
import type { Path } from '../../syntax/path'
import { constantOf, propertyOf, propertyValueOf, variableOf } from '../../syntax/values'
import { fieldWrite, mentionOf } from '../code-patterns'
import { fileHasCode } from '../code-search'
import { helperCall, resultOf } from './calls'
import type { Follower } from './follower'
import { ofMember } from './members'
import { mappedStores, ofPiniaFunction, piniaHelperCall } from './pinia'
import { ANY_STORE, isFollowed, STORE } from './reference'
import type { Reference } from './reference'

interface ComponentMember {
  /** The code that defines the member's value. */
  definition: Path
  resolve(): Reference | undefined
}

type ComponentMembers = Map<string, ComponentMember>

/** Returns the nearest function or class field around `path` that has its own `this`. */
export const bodyAround = (path: Path): Path | undefined =>
  path.findParent(
    (each) =>
      (each.isFunction() && !each.is('ArrowFunctionExpression')) || each.is('ClassProperty'),
  )

/** `this` is the Vuex store in a mutation or an action, and the Pinia store in an option store. */
export function ofThis(follower: Follower, path: Path): Reference | undefined {
  const offset = bodyAround(path)?.node.start ?? -1
  const handlers = follower.context.handlersAt(offset)
  return handlers.some(({ kind }) => kind !== 'getters')
    ? STORE
    : ofPiniaFunction(follower.context, offset)
}

/** Resolves `this.key`. `self` is the `this` expression. */
export function ofThisMember(follower: Follower, self: Path, key: string): Reference | undefined {
  const { shape, path } = follower.context
  if (key === frameworkOf(shape)?.member) return { is: 'app context' }
  const owner = owningComponentOf(bodyAround(self))
  if (!owner) return undefined
  // In a class of vuex-module-decorators, `this.context` is the action's context.
  if (key === 'context' && owner.is('ClassBody')) {
    const modules = shape.classes.get(path)?.get(owner.node.start)
    if (modules) return { is: 'store', namespace: modules }
    if (hasClassModule(follower.file)) return ANY_STORE
  }
  return componentMembersOf(follower, owner).get(key)?.resolve()
}

const hasClassModule = memoize(
  (file: ParsedFile) =>
    mayHaveClassModule(file.source.text) && fileHasCode(file, mentionOf(/VuexModule/)),
)

/**
 * Returns the options object or the class body that has `part` as a hook, a member or an accessor.
 */
export function owningComponentOf(part: Path | undefined): Path | undefined {
  const holder = holderOf(part)
  if (!holder?.is('ObjectExpression')) return holder
  // A computed property's `get` and a watcher's `handler` are nested one object deeper.
  const table = [holder, holderOf(holder)].find(
    (each) =>
      each?.key === 'value' && /^(computed|methods|watch)$/.test(keyName(each.parent) ?? ''),
  )
  return table ? holderOf(table) : holder
}

/**
 * Returns the object literal or the class body that has `value` as a method or a property's value.
 */
function holderOf(value: Path | undefined): Path | undefined {
  const holder = (value?.key === 'value' ? value.parentPath : value)?.parentPath
  return holder?.is('ObjectExpression') || holder?.is('ClassBody') ? holder : undefined
}

/**
 * Returns the options object or the class body of a file's default export. It looks through calls
 * such as `defineComponent({ … })`.
 */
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
    // Listing the members may resolve one of them, so an empty map is cached first to end
    // recursion.
    known.set(owner.node, new Map())
    const members = owner.is('ObjectExpression')
      ? membersInOptions(follower, owner)
      : membersInClass(follower, owner)
    known.set(owner.node, new Map(members))
  }
  return known.get(owner.node)!
}

/** Returns the members of the component that is the file's default export. */
export function defaultMembersOf(follower: Follower): ComponentMembers {
  const owner = defaultComponentOf(follower)
  return owner ? componentMembersOf(follower, owner) : new Map()
}

type MemberList = [name: string, member: ComponentMember][]

function memberDefinedBy(
  property: Path,
  resolve: (value: Path) => Reference | undefined,
): MemberList {
  const name = keyName(property.node)
  const definition = property.is('ClassProperty')
    ? property.get('value')
    : propertyValueOf(property)
  if (name === undefined || !definition.node) return []
  return [[name, { definition, resolve: () => resolve(definition) }]]
}

/**
 * Lists a class field, or a key that `data` or `setup` returns. It resolves to its initial value
 * unless the file assigns to it. A ref is unwrapped, as Vue does for a component's members.
 */
function fieldDefinedBy(follower: Follower, property: Path): MemberList {
  return memberDefinedBy(property, (value) => {
    const reference = follower.of(value)
    const name = keyName(property.node)!
    if (!isFollowed(reference) || !/^[\w$]+$/.test(name)) return undefined
    if (fileHasCode(follower.file, fieldWrite(name))) return undefined
    return reference.is === 'ref' ? reference.value : reference
  })
}

const membersInClass = (follower: Follower, body: Path): MemberList =>
  body.list('body').flatMap((member) => {
    if (member.is('ClassProperty')) return fieldDefinedBy(follower, member)
    if (!member.is('ClassMethod') || member.node.kind === 'set') return []
    const isGetter = member.node.kind === 'get'
    return memberDefinedBy(member, (fn) => (isGetter ? resultOf(follower, fn) : follower.of(fn)))
  })

function membersInOptions(follower: Follower, object: Path<t.ObjectExpression>): MemberList {
  const options = Properties.of(object)!
  const written = (option: string): Path[] => options.tablesOf(option).flatMap(propertiesOf)
  return [
    ...options.tablesOf('computed').flatMap((table) => membersInComputed(follower, table)),
    ...written('methods').flatMap((method) => memberDefinedBy(method, (fn) => follower.of(fn))),
    ...['data', 'setup'].flatMap(written).flatMap((property) => fieldDefinedBy(follower, property)),
  ]
}

const propertiesOf = (object: Path): Path[] =>
  object.is('ObjectExpression') ? object.list('properties') : []

function membersInComputed(follower: Follower, table: Path): MemberList {
  if (table.is('CallExpression')) return membersInHelperCall(follower, table)
  return propertiesOf(table).flatMap((property) => {
    if (property.is('SpreadElement')) return membersInHelperCall(follower, property.get('argument'))
    const value = propertyValueOf(property)
    const getter = value.is('ObjectExpression') ? propertyOf(value, 'get') : property
    const [member] = getter ? memberDefinedBy(getter, (fn) => resultOf(follower, fn)) : []
    const name = keyName(property.node)
    return member && name !== undefined ? [[name, member[1]]] : []
  })
}

const membersInHelperCall = (follower: Follower, call: Path): MemberList => [
  ...membersInMapState(follower, call),
  ...mappedStores(follower, call).map(([name, definition, store]): MemberList[0] => [
    name,
    { definition, resolve: () => store },
  ]),
]

/** Lists the members of a `mapState` call. One of them may be the whole state of a module. */
function membersInMapState(follower: Follower, call: Path): MemberList {
  if (!call.is('CallExpression') || !/state/i.test(calleeName(call.node) ?? '')) return []
  const ofPinia = piniaHelperCall(follower, call)
  if (ofPinia?.store)
    return propertiesOf(ofPinia.list).flatMap((each) =>
      memberDefinedBy(each, (entry) =>
        entry.isFunction() ? resultOf(follower, entry) : undefined,
      ),
    )
  const { kind, namespace, list } = helperCall(follower, call) ?? {}
  if (kind !== 'state' || !list) return []
  const resolve = (entry: Path): Reference | undefined =>
    entry.isFunction()
      ? resultOf(follower, entry)
      : ofMember(follower, { is: 'state', namespace, keys: [] }, follower.nameOf(entry))
  if (!list.is('ArrayExpression'))
    return propertiesOf(list).flatMap((each) => memberDefinedBy(each, resolve))
  return list.list('elements').flatMap((definition): MemberList => {
    const name = literalText(definition.node)
    return name ? [[name, { definition, resolve: () => resolve(definition) }]] : []
  })
}
