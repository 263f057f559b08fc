// The methods and properties of a `Map` or a `Set` inside a deep model. The built-in methods throw
// when `this` is a proxy, so they are reimplemented here.
import type { Container, Key } from '../reactivity'
import type { Method } from '../types'
import { containerEntriesOf, rawOf, toStored } from './data'
import type { Collection } from './data'

/** The subset of `DeepPart` that this file needs. Importing that class would make a cycle. */
interface CollectionPart {
  target: Container
  proxy: Container
  show(value: unknown, key: Key): unknown
  edit(edit: { apply(container: Container): void }): void
}

type Methods = Record<string | symbol, Method>

/** Returns the property `name` of a collection's proxy. */
export function collectionMember(part: CollectionPart, name: string | symbol): unknown {
  const member = (part.target as Methods)[name]
  if (typeof member !== 'function' || name === 'constructor') return member
  return (...args: unknown[]) => callOn(part, name, args)
}

function callOn(part: CollectionPart, name: string | symbol, args: unknown[]): unknown {
  const target = part.target as unknown as Map<unknown, unknown>
  const key = rawOf(args[0])
  // Writing methods read the raw collection, so that a `watchEffect` that writes to it doesn't also
  // come to depend on it.
  const raw = rawOf(target)
  const changeIf = (isChange: boolean): boolean => {
    const stored = isChange ? args.map(toStored) : []
    if (isChange) part.edit({ apply: (container) => (container as Methods)[name](...stored) })
    return isChange
  }
  switch (name) {
    case 'has':
      return target.has(key)
    case 'get':
      return part.show(target.get(key), key as Key)
    case 'add':
    case 'set':
      changeIf(!raw.has(key) || (name === 'set' && !Object.is(raw.get(key), rawOf(args[1]))))
      return part.proxy
    case 'delete':
      return changeIf(raw.has(key))
    case 'clear':
      return void changeIf(raw.size > 0)
    default:
      return (shownCopyOf(part) as unknown as Methods)[name](...args)
  }
}

/**
 * Returns a copy of the collection whose values are deep-model proxies. Read-only methods such as
 * `forEach` run on this copy, so that they don't expose the store's own objects.
 */
function shownCopyOf(part: CollectionPart): Collection {
  const entries = containerEntriesOf(part.target as Container).map(
    ([key, value]) => [key, part.show(value, key)] as const,
  )
  return part.target instanceof Map ? new Map(entries) : new Set(entries.map(([, item]) => item))
}
