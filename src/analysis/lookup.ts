import type { Span } from '../diagnostics/source'
import type { ModulePlace, TypeKind } from '../project/store/types'

/** A member that an object of constants, an enum or a module doesn't have. */
export interface MissingConstant {
  span: Span
  /** The object as it is written in the code, such as `types`. */
  owner: string
  key: string
  /** The keys that the object does have, from which a suggestion is picked. */
  others: string[]
}

/** A name in the source, such as the first argument of `commit`. */
export interface Name {
  /** The name, or undefined if it is known only at run time. */
  text: string | undefined
  /** The known parts of the name, with the `UNKNOWN` wildcard in the place of the other parts. */
  pattern?: string
  span: Span
  /** Set if the name is read from a constant that doesn't exist, as in `types.ADDD`. */
  missing?: MissingConstant
}

/**
 * The module in which a name is looked up. It is a `Name` if it was passed to a map helper. In a
 * getter, a mutation or an action, it is the list of modules that have that function. It is `'any'`
 * if the module isn't known. Where a namespace is optional, undefined means the root.
 */
export type Namespace = Name | ModulePlace[] | 'any'

/** One place where the code looks up state, a getter, a mutation or an action by name. */
export type Lookup = {
  namespace?: Namespace
  /** Other lookups that the same code may mean. The code is wrong only if all of them are wrong. */
  or?: Lookup[]
} & ({ kind: 'state'; keys: Name[] } | { kind: TypeKind; type: Name })

export const namesIn = (lookup: Lookup): Name[] =>
  lookup.kind === 'state' ? lookup.keys : [lookup.type]

/** Returns the lookup's names, preceded by its namespace if that is written out in the code. */
export function allNamesIn(lookup: Lookup): Name[] {
  const { namespace } = lookup
  const isWrittenOut = typeof namespace === 'object' && !Array.isArray(namespace)
  return isWrittenOut ? [namespace, ...namesIn(lookup)] : namesIn(lookup)
}
