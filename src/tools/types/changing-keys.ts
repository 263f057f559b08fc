// Makes the generated types accept reads whose key is chosen at run time, as in
// `store.getters[name]`.
import { nodeAt, UNKNOWN } from '../../project/store/types'
import type { StoreShape } from '../../project/store/types'
import { anyFor, nested } from './tables'

/**
 * Picks the files that may read the store with a computed key. It matches `state.user[key]`, but
 * not `getters['a']`.
 */
export const MAY_HAVE_CHANGING_KEY = /\b(getters|state)(\??\.\w+)*(\?\.)?\[\s*(?!['"\d])/

/** A read of the root store's `state` or `getters` with a key that isn't fully known. */
export interface ChangingKey {
  kind: 'state' | 'getters'
  /** The path of the module whose state is read. It is empty for a getter. */
  keys: string[]
  /** The known parts of the key, with wildcards for the rest. */
  pattern?: string
}

/**
 * Returns the index signatures that those reads need, as text to append to the types of `state` and
 * `getters`. An index signature lets wrong names through too, so each covers only its read's
 * pattern.
 */
export function openingsFor(shape: StoreShape, reads: ChangingKey[]): Record<string, string> {
  const found = { state: new Set<string>(), getters: new Set<string>() }
  for (const { kind, keys, pattern = UNKNOWN } of reads) {
    if (nodeAt(shape.state, keys)) found[kind].add(` & ${nested(keys, `{ ${anyFor(pattern)} }`)}`)
  }
  return { state: [...found.state].sort().join(''), getters: [...found.getters].sort().join('') }
}
