// A file's uses of the store, which the check, the types and the lint rules all read.
import type { StoreKind } from '../compiler/model'
import type { Diagnostic } from '../diagnostics/diagnostic'
import type { Span } from '../diagnostics/source'
import type { Path } from '../syntax/path'
import type { References } from './follow/references'
import type { Reference } from './follow/reference'
import type { Lookup, MissingConstant, Name } from './lookup'

/**
 * How a use is written: in a binder or an option of ours, in a map helper's list or a decorator,
 * as a member, as a call of `commit` or `dispatch`, or as a value that goes somewhere.
 */
export type Form = 'binding' | 'helper' | 'member' | 'call' | 'value'

/** What a use needs a name of a Pinia store to be. */
export type Wanted = 'any' | 'value' | 'state' | 'ref' | 'writable' | 'writable inside' | 'action'

/** A use as it is found, before it is checked. `code` is all of its expression, and `path` its node. */
export type Use = { form: Form; code: Span; path?: Path } & (
  | { is: 'lookup'; lookup: Lookup }
  /** It reads as a lookup, but what it is made on wasn't followed. */
  | { is: 'unfollowed'; lookup: Lookup; mayBeStore: boolean }
  | { is: 'escape'; value: Reference; how: string; toPackage?: string }
  /** A member that Vuex doesn't give `value`. */
  | { is: 'foreign member'; value: Reference; name: Name }
  | { is: 'missing constant'; missing: MissingConstant }
  /** What is wrong whatever the store has. */
  | { is: 'mistake'; diagnostic: Diagnostic }
  /** A name in one of those Pinia stores. There are none where the store wasn't followed. */
  | { is: 'pinia'; ids: string[]; wanted: Wanted; name: Name; mayAdd?: boolean }
  | { is: 'pinia escape'; ids: string[]; how: string }
)

/** A name, or a pattern of names, that an entry may reach. */
export type Reached = [kind: StoreKind, name: string]

export interface CheckedUse {
  /** A name that is known, a name that is known in part or not at all, or an escape. */
  class: 'known' | 'partial' | 'escape'
  use: Use
  /** The word that decided it. */
  span: Span
  reaches: Reached[]
  /** Why it can't be checked, unless it is known. */
  reason?: string
  /** What is wrong with a known name. */
  diagnostic?: Diagnostic
}

export interface FileUses {
  entries: CheckedUse[]
  /** The names in calls that are most likely some other library's. They only keep `--unused` quiet. */
  foreignNames: Reached[]
  /** What followed the file's code, unless it has only binders. */
  references?: References
}

export const noUses = (): FileUses => ({ entries: [], foreignNames: [] })

export const findingsIn = ({ entries }: FileUses): Diagnostic[] =>
  entries.flatMap(({ diagnostic }) => diagnostic ?? [])

export const isVuexEntry = ({ use }: CheckedUse): boolean => !/^pinia|^mistake$/.test(use.is)

export const asksVuex = ({ entries }: Pick<FileUses, 'entries'>): boolean =>
  entries.some(isVuexEntry)
