// Hand-written reads such as `store.getters[name]`.
import { nodeAt, UNKNOWN } from '../../project/store/types'
import type { StoreShape } from '../../project/store/types'
import { anyFor, nested } from './tables'

/** The cheap text test. */
export const MAY_HAVE_CHANGING_KEY = /\b(getters|state)(\??\.\w+)*(\?\.)?\[\s*(?!['"\d])/

/** A read of the store's own `state` or `getters`, at a key that isn't known for sure. */
export interface ChangingKey {
  kind: 'state' | 'getters'
  /** The modules before it. */
  keys: string[]
  pattern?: string
}

/**
 * What the store's `state` and `getters` need besides, for those reads. No type tells such a key from
 * a wrong one, so a table is opened only as far as it is asked.
 */
export function openingsFor(shape: StoreShape, reads: ChangingKey[]): Record<string, string> {
  const found = { state: new Set<string>(), getters: new Set<string>() }
  for (const { kind, keys, pattern = UNKNOWN } of reads) {
    if (nodeAt(shape.state, keys)) found[kind].add(` & ${nested(keys, `{ ${anyFor(pattern)} }`)}`)
  }
  return { state: [...found.state].sort().join(''), getters: [...found.getters].sort().join('') }
}
