import type { Span } from '../diagnostics/source'
import type { ModulePlace, TypeKind } from '../project/store/types'

/** A member that an object of constants, an enum or a module doesn't have. */
export interface MissingConstant {
  span: Span
  /** The object's code. */
  owner: string
  key: string
  others: string[]
}

export interface Name {
  /** `undefined` where only the running app knows it. */
  text: string | undefined
  /** Then what is known of it, with `UNKNOWN` for the rest. */
  pattern?: string
  span: Span
  missing?: MissingConstant
}

/** As a map helper was given it, those of a store's own function, or any at all. */
export type Namespace = Name | ModulePlace[] | 'any'

/** One place where the source asks the store for something by name. */
export type Lookup = {
  namespace?: Namespace
  /** Other things that the same words may mean. It is wrong only if they all are. */
  or?: Lookup[]
} & ({ kind: 'state'; keys: Name[] } | { kind: TypeKind; type: Name })

export const namesIn = (lookup: Lookup): Name[] =>
  lookup.kind === 'state' ? lookup.keys : [lookup.type]
