import type { NodePath } from '@babel/traverse'
import type * as t from '@babel/types'
import type { Name, Namespace } from './lookup'
import type { HelperKind, Reference } from './reference'
import type { Surroundings } from './surroundings'

/** What the rules for single forms may ask of the `References` that call them. */
export interface Follower {
  surroundings: Surroundings
  forwarded: WeakSet<t.Node>
  of(path: NodePath): Reference | undefined
  member(outer: Reference | undefined, key: () => Name): Reference | undefined
  keyOf(path: NodePath): Name
  helperCall(call: NodePath): { kind: HelperKind; namespace?: Namespace } | undefined
}
