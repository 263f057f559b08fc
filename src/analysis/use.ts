// The types of a file's list of store uses. The check, the generated types, the lint rules and the
// migration all read that list.
import type { StoreKind } from '../compiler/model'
import type { Diagnostic } from '../diagnostics/diagnostic'
import type { Span } from '../diagnostics/source'
import type { Path } from '../syntax/path'
import type { Reference } from './follow/reference'
import type { References } from './follow/references'
import type { Lookup, MissingConstant, Name } from './lookup'

/**
 * How a use is written: as a binding (in a binder, the `vuex` option or `defineVuex`), in a map
 * helper's list or a decorator, as a member access, as a call of `commit` or `dispatch`, or as a
 * value that is passed on.
 */
export type Form = 'binding' | 'helper' | 'member' | 'call' | 'value'

/**
 * The kind of member that a use needs from a Pinia store. `value` is state or a getter, and `ref`
 * is the same through `storeToRefs`. `writable` is assigned to, and `writable inside` is an object
 * whose nested keys are assigned to.
 */
export type Wanted = 'any' | 'value' | 'state' | 'ref' | 'writable' | 'writable inside' | 'action'

/**
 * A use of a store, before it is checked. `code` spans the whole expression, and `path` is its AST
 * node.
 */
export type Use = { form: Form; code: Span; path?: Path } & (
  | { is: 'lookup'; lookup: Lookup }
  /**
   * Code that looks like a lookup, as `bus.commit('a')` does, on an object not known to be the
   * store.
   */
  | { is: 'unfollowed'; lookup: Lookup; mayBeStore: boolean }
  /** An escape: the store, or a part of it, goes where the analysis can't follow it. */
  | { is: 'escape'; value: Reference; how: string; toPackage?: string }
  /** A member that Vuex doesn't define on `value`, as in `store.getter`. */
  | { is: 'foreign member'; value: Reference; name: Name }
  | { is: 'missing constant'; missing: MissingConstant }
  /** A mistake whose diagnostic is already known, so that it needs no further check. */
  | { is: 'mistake'; diagnostic: Diagnostic }
  /**
   * A name in one of the Pinia stores `ids`, which is empty if the store isn't known. `mayAdd` is
   * set for an assignment or a `$patch`, which may create the member.
   */
  | { is: 'pinia'; ids: string[]; wanted: Wanted; name: Name; mayAdd?: boolean }
  | { is: 'pinia escape'; ids: string[]; how: string }
)

/** A name, or a wildcard pattern, that a use may refer to. `--unused` doesn't list such names. */
export type Reached = [kind: StoreKind, name: string]

/** A use with the result of its check. It is also called an entry. */
export interface CheckedUse {
  /**
   * `known` is a name that was checked, whether it is right or wrong. `partial` is a name that
   * couldn't be checked. `escape` is a store that couldn't be followed further.
   */
  class: 'known' | 'partial' | 'escape'
  use: Use
  /** The word that decided the result, such as the first key that the state lacks. */
  span: Span
  reaches: Reached[]
  /** Why the use can't be checked. It is set unless the class is `known`. */
  reason?: string
  /** The finding, if the name was checked and is wrong. */
  diagnostic?: Diagnostic
}

export interface FileUses {
  entries: CheckedUse[]
  /**
   * The names in calls such as `socket.dispatch('a')`, which most likely belong to another library.
   * They only keep `--unused` from listing those names.
   */
  foreignNames: Reached[]
  /** The follower of the file's code. It is undefined if only the file's bindings were checked. */
  references?: References
}

export const noUses = (): FileUses => ({ entries: [], foreignNames: [] })

export const findingsIn = ({ entries }: FileUses): Diagnostic[] =>
  entries.flatMap(({ diagnostic }) => diagnostic ?? [])

export const isVuexEntry = ({ use }: CheckedUse): boolean => !/^pinia|^mistake$/.test(use.is)

export const asksVuex = ({ entries }: Pick<FileUses, 'entries'>): boolean =>
  entries.some(isVuexEntry)
