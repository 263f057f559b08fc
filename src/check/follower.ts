import type * as t from '@babel/types'
import type { Name } from './lookup'
import type { Reference } from './reference'
import type { Surroundings } from './surroundings'
import type { Path } from '../syntax/path'

/** What the rules for single forms may ask of the `References` that call them. */
export interface Follower {
  surroundings: Surroundings
  forwarded: WeakSet<t.Node>
  of(path: Path): Reference | undefined
  nameOf(path: Path): Name
  keyOf(path: Path): Name
}
