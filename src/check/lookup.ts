import type { Span } from '../diagnostics/source'
import type { TypeKind } from '../shape/types'

export interface Name {
  /** `undefined` where only the running app knows it. */
  text: string | undefined
  span: Span
}

/** One place where the source asks the store for something by name. */
export type Lookup = {
  /** That of a map helper, as written. */
  namespace?: Name
} & ({ kind: 'state'; keys: Name[] } | { kind: TypeKind; type: Name })
