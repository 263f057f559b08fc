// Finds a project's aliases for parts of the store. An alias is an export, as in `export const {
// commit } = store`, or a member of every component, as in `Vue.prototype.$send`.
import type * as t from '../../syntax/ast'
import { calleeName, keyName, literalText } from '../../syntax/babel'
import { exportNameAt } from '../../syntax/exports'
import type { Path } from '../../syntax/path'
import { scopeOf } from '../../syntax/scope'
import { isMember, propertyOf, returnsOf, propertyValueOf } from '../../syntax/values'
import { resultOf } from './calls'
import type { Follower } from './follower'
import { portable } from './members'
import { isFollowed } from './reference'
import type { Reference } from './reference'

export interface StoreAlias {
  name: string
  /** The file that exports the alias. It is undefined for an alias that every component has. */
  file?: string
  reference: Reference
}

/** Whether `path` is an object whose members every component has, such as `Vue.prototype`. */
const isSharedObject = (path: Path): boolean =>
  isMember(path) && /^(prototype|globalProperties)$/.test(keyName(path.node) ?? '')

export function aliasesIn(follower: Follower): StoreAlias[] {
  const { file, context } = follower
  const aliases: StoreAlias[] = []
  function add(name: string | undefined, given: Reference | undefined, from?: string): void {
    const reference = portable(context.shape, given)
    if (name && isFollowed(reference)) aliases.push({ name, file: from, reference })
  }

  for (const variable of scopeOf(file.script.path).variables.values()) {
    for (const use of variable.isImport ? [] : variable.references) {
      const name = exportNameAt(use, variable.name)
      if (name) add(name, follower.ofVariable(variable), context.path)
    }
  }
  file.script.path.walk((path) => {
    const shared = sharedMemberAt(path)
    if (!shared) return
    const { name, value, isGetter } = shared
    add(name, isGetter ? resultOf(follower, value) : follower.of(value))
  })
  return aliases
}

/** A member that code puts on every component or on every Pinia store. */
interface SharedMember {
  name?: string
  value: Path
  /** Whether `value` is a getter function that returns the member's value. */
  isGetter?: boolean
}

/** Returns the member that the code at `path` puts on every component or Pinia store, if any. */
export function sharedMemberAt(path: Path): SharedMember | undefined {
  if (path.is('AssignmentExpression')) {
    const left = path.get('left')
    if (!isMember(left) || !isSharedObject(left.get('object'))) return undefined
    return { name: keyName(left.node), value: path.get('right') }
  }
  if (path.is('ObjectProperty')) return sharedByPiniaPlugin(path)
  return path.is('CallExpression') ? sharedByCall(path) : undefined
}

/** Handles the property in `pinia.use(() => ({ $vuex: store }))`. */
function sharedByPiniaPlugin(property: Path): SharedMember | undefined {
  const plugin = property.functionParent
  const isAdded =
    plugin?.listKey === 'arguments' &&
    isPiniaUseMethod(plugin.parentPath!.get('callee')) &&
    returnsOf(plugin).some(({ node }) => node === property.parent)
  const name = keyName(property.node)
  return isAdded && name?.startsWith('$') ? { name, value: property.get('value') } : undefined
}

function isPiniaUseMethod(callee: Path): boolean {
  if (!isMember(callee) || keyName(callee.node) !== 'use') return false
  const { object } = callee.node
  return /pinia$/i.test(object.type === 'Identifier' ? object.name : (keyName(object) ?? ''))
}

/** Handles Nuxt's `inject('send', …)`, and `Object.defineProperty(Vue.prototype, …)`. */
function sharedByCall(path: Path<t.CallExpression>): SharedMember | undefined {
  const [first, second, third] = path.list('arguments')
  const callee = second && calleeName(path.node)
  if (callee === 'inject') return { name: `$${literalText(first.node)}`, value: second }
  if (callee !== 'defineProperty' || !isSharedObject(first)) return undefined
  const getter = third?.is('ObjectExpression') ? propertyOf(third, 'get') : undefined
  return (
    getter && { name: literalText(second.node), value: propertyValueOf(getter), isGetter: true }
  )
}
