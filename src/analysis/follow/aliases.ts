// A project's own names for parts of the store: what a file exports, or puts on every component.
import { calleeName, keyName, literalText } from '../../syntax/babel'
import { isMember, propertyOf, returnsOf, propertyValueOf } from '../../syntax/values'
import { exportNameAt } from '../../syntax/exports'
import type { Path } from '../../syntax/path'
import { scopeOf } from '../../syntax/scope'
import { resultOf } from './calls'
import type { Follower } from './follower'
import { portable } from './members'
import { isFollowed } from './reference'
import type { Reference } from './reference'

export interface StoreAlias {
  name: string
  /** The file that exports it. Without one, every component has it. */
  file?: string
  reference: Reference
}

const SHARED = /\.(prototype|globalProperties)$/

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
    const shared = sharedBy(follower, path)
    if (!shared) return
    const { name, value, isGetter } = shared
    add(name, isGetter ? resultOf(follower, value) : follower.of(value))
  })
  return aliases
}

/** What `path` puts on every component or on every Pinia store, if it does so. */
export function sharedBy(
  { file: { source } }: Follower,
  path: Path,
): { name?: string; value: Path; isGetter?: boolean } | undefined {
  if (path.is('AssignmentExpression')) {
    const left = path.get('left')
    if (!isMember(left) || !SHARED.test(source.slice(left.node.object))) return undefined
    return { name: keyName(left.node), value: path.get('right') }
  }
  if (path.is('ObjectProperty')) {
    const plugin = path.functionParent
    const isAdded =
      plugin?.listKey === 'arguments' &&
      /pinia\.use$/i.test(source.slice(plugin.parentPath!.get('callee').node)) &&
      returnsOf(plugin).some(({ node }) => node === path.parent)
    const name = keyName(path.node)
    return isAdded && name?.startsWith('$') ? { name, value: path.get('value') } : undefined
  }
  if (!path.is('CallExpression')) return undefined
  const [first, second, third] = path.list('arguments')
  const callee = second && calleeName(path.node)
  if (callee === 'inject') return { name: `$${literalText(first.node)}`, value: second }
  if (callee !== 'defineProperty' || !SHARED.test(source.slice(first.node))) return undefined
  const getter = third?.is('ObjectExpression') ? propertyOf(third, 'get') : undefined
  return (
    getter && { name: literalText(second.node), value: propertyValueOf(getter), isGetter: true }
  )
}
