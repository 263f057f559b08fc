// Hand-written reads such as `store.getters[name]`.
import { nodeAt, UNKNOWN } from '../shape/types'
import type { StoreShape } from '../shape/types'
import { anyFor, nested } from './tables'

// Not a literal, and not a constant in capitals.
const CHANGING_KEY =
  /[sS]tore(?:\(\))?\.(getters|state)((?:\??\.\w+)*)(?:\?\.)?\[\s*(?:`([^`]*\$\{[^`]*)`|(?!['"`\d]|[\w.]*\b[A-Z_\d]+\s*\])\S)/g

export const hasChangingKey = (text: string): boolean => text.search(CHANGING_KEY) >= 0

/**
 * What the store's `state` and `getters` need besides, where the project reads them by a changing
 * key. No type tells such a key from a wrong one, so a table is opened only as far as it is asked.
 */
export function openingsFor(shape: StoreShape, texts: string[]): Record<string, string> {
  const found = { state: new Set<string>(), getters: new Set<string>() }
  for (const [, kind, members, template] of texts.flatMap((text) => [
    ...text.matchAll(CHANGING_KEY),
  ])) {
    const keys = members.split(/\??\./).slice(1)
    const isModule = nodeAt(shape.state, keys)
    if (kind === 'getters' ? keys.length : !isModule) continue
    const pattern = template?.replace(/\$\{.*?\}/gs, UNKNOWN) ?? UNKNOWN
    found[kind as 'state'].add(` & ${nested(keys, `{ ${anyFor(pattern)} }`)}`)
  }
  return { state: [...found.state].sort().join(''), getters: [...found.getters].sort().join('') }
}
