import type * as t from '@babel/types'
import type { Name, Namespace } from './lookup'
import type { HelperKind, Reference } from './reference'
import type { Surroundings } from './surroundings'
import type { Path } from '../syntax/path'

/** What the rules for single forms may ask of the `References` that call them. */
export interface Follower {
  surroundings: Surroundings
  forwarded: WeakSet<t.Node>
  of(path: Path): Reference | undefined
  member(outer: Reference | undefined, key: () => Name): Reference | undefined
  keyOf(path: Path): Name
  helperCall(call: Path): { kind: HelperKind; namespace?: Namespace } | undefined
}
