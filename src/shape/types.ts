import type { StoreKind } from '../compiler/model'
import type { Diagnostic, Location } from '../diagnostics/diagnostic'
import type { Alias } from '../files/aliases'

/** Stands for any text in a name: `get${UNKNOWN}` is every getter that starts with "get". */
export const UNKNOWN = '\uE000'

/** The same, for what the project's own code registers where it can't be run. */
export const UNSEEN = '\uE003'

/** A module's keys. A child module has a node of its own, and any other key `null`. */
export type StateNode = Map<string, StateNode | null>

export const nodeAt = (root: StateNode, path: string[]): StateNode | null | undefined =>
  path.reduce<StateNode | null | undefined>((node, key) => node?.get(key), root)

export type TypeKind = Exclude<StoreKind, 'state'>

/** A module, as its own functions see the store. */
export interface ModulePlace {
  /** Empty, or with a slash at its end. */
  namespace: string
  path: string[]
}

export interface Handler extends ModulePlace {
  kind: TypeKind
  /** With its namespace. */
  name: string
}

export interface StoreShape {
  file: string
  state: StateNode
  /** For `User/`, where that module's state is. */
  namespaces: Map<string, string[]>
  types: Record<TypeKind, Set<string>>
  /** Where each name is written. A state key's name is its path, with slashes. */
  definitions: Record<StoreKind, Map<string, Location>>
  /** Of the state keys that start as a string, a number or a boolean, which. */
  primitives: Map<string, string>
  /** By a getter that only returns a key that a loop chose, that key's path. */
  echoes: Map<string, string>
  /** By the file and the offset of a function, what it is to the store. */
  handlers: Map<string, Map<number, Handler[]>>
  /** The files that may give a part of the store another name. */
  aliasFiles: string[]
  usesPathify?: boolean
}

export interface StoreSettings {
  root: string
  /** Where to look for the store before looking in all of `root`. */
  searchFirst?: string
  store?: string
  aliases: Alias[]
  parentModulePath: string[]
}

export type Reading = ({ shape: StoreShape } | { failure: Diagnostic }) & {
  /** What the reading rests on. */
  files: string[]
  folders: string[]
  /** By a file that may add to the store from outside, its fingerprint. */
  contributors?: Map<string, string>
}

/** An export of a project file, then members of it. `CALL` calls it. */
export interface ImportQuery {
  importer: string
  request: string
  steps: string[]
}

export const CALL = '()'

export type ImportedValue =
  { is: 'store' | 'unresolved' } | { is: 'names'; value: string | string[] } | undefined

export type ConfigValue = { entries: unknown[] } | { reason: string }

/** What a bundler's config file tells, for the command, which runs without the bundler. */
export interface BuildConfig {
  aliases: Alias[]
  store?: string
  parentModulePath?: string[]
  version?: number
  delimiters?: string[]
  dts?: string
}
