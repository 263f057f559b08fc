import type { PiniaStore, StoreKind } from '../../compiler/model'
import type { Diagnostic, Location } from '../../diagnostics/diagnostic'
import type { ResolveSettings } from '../files/aliases'

/** Stands for any text in a name: `get${UNKNOWN}` is every getter that starts with "get". */
export const UNKNOWN = '\uE000'

/** The same, for what the project's own code registers where it can't be run. */
export const UNSEEN = '\uE003'

/** A module's keys. A child module has a node of its own, and any other key `null`. */
export type StateNode = Map<string, StateNode | null>

export const nodeAt = (root: StateNode, path: string[]): StateNode | null | undefined =>
  path.reduce<StateNode | null | undefined>((node, key) => node?.get(key), root)

export type TypeKind = Exclude<StoreKind, 'state'>

/** In the order in which they keep their names on Pinia. */
export const TYPE_KINDS = ['getters', 'actions', 'mutations'] as const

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

/** The Pinia store that a module forwards to, with the member for each of its names. */
export interface MovedTo {
  id: string
  members: Record<TypeKind, Record<string, string>>
}

/** One module as it was written, or the root. */
export interface ModuleShape extends ModulePlace {
  /** Of a key of its options, if those are one object literal. */
  location?: Location
  /** The state's keys at the start, without those that a mutation adds. */
  initialKeys: string[]
  hasStateFunction: boolean
  /** Whether all of its state comes from a package or the browser. */
  hasUnknownState: boolean
  /** Whether its state is an instance, an array or a frozen object. */
  hasOddState: boolean
  movedTo?: MovedTo
  /** Without the namespace. */
  names: Record<TypeKind, string[]>
  /** The actions with `root: true`, which answer to their names outside the namespace. */
  rootActions: string[]
  /** The error with which its file stopped when it was run without the app's packages and environment. */
  failure?: Diagnostic
  /** Whether the running app decides that it is there, or what it holds. */
  isDynamic: boolean
}

export interface StoreShape {
  file: string
  /** Each parent comes before its children. */
  modules: ModuleShape[]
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
  /** By the file and the offset of its body, the modules that a decorated class stands for. */
  classes: Map<string, Map<number, ModulePlace[]>>
  /** `file:offset` of the project's functions that ran as the store's plugins. */
  plugins: Set<string>
  /** The files in which a computed key came out as `undefined`. */
  hasUndefinedKey: Set<string>
  /** The adapter of the framework whose context has the store. */
  framework?: string
  /** Whether the app makes other stores too. */
  hasOtherStores?: boolean
  /** Whether a package's plugin, or a package that was handed the store, may have added members to it. */
  hasPlugins?: boolean
  hasPathMethods?: boolean
  /** Whether the app calls `replaceState`, and whether it may commit a mutation that it has recorded. */
  replacesState?: boolean
  replaysCommits?: boolean
  /** Where local modules keep their state. */
  localsAt?: string[]
  /** Whether the app has a library that adds methods to the store, which its adapter knows. */
  hasLibraryMethods?: boolean
}

export const emptyShape = (file: string): StoreShape => ({
  file,
  modules: [],
  state: new Map(),
  namespaces: new Map(),
  types: { getters: new Set(), mutations: new Set(['asr/set']), actions: new Set() },
  definitions: { state: new Map(), getters: new Map(), mutations: new Map(), actions: new Map() },
  primitives: new Map(),
  echoes: new Map(),
  handlers: new Map(),
  aliasFiles: [],
  classes: new Map(),
  plugins: new Set(),
  hasUndefinedKey: new Set(),
})

/** `shape`, with any further module that code which wasn't run may register. */
export function withRoomForModules(shape: StoreShape): StoreShape {
  const opened = (names: Set<string>): Set<string> => new Set(names).add(`${UNKNOWN}/${UNKNOWN}`)
  const { getters, mutations, actions } = shape.types
  return {
    ...shape,
    state: new Map(shape.state).set(UNKNOWN, null),
    namespaces: new Map(shape.namespaces).set(`${UNKNOWN}/`, [UNKNOWN]),
    types: { getters: opened(getters), mutations: opened(mutations), actions: opened(actions) },
  }
}

/** What a Pinia store has under a name. A package's composable may give anything. */
export type PiniaKind = 'state' | 'readonly' | 'getters' | 'writable getter' | 'actions' | 'any'

export interface PiniaShape extends PiniaStore {
  /** With `UNKNOWN` in them where the running app may have more. */
  names: Map<string, PiniaKind>
  isSetup?: boolean
  /** What only a run of its file tells. */
  source?: PiniaSource
}

export interface PiniaSource {
  /** Where each name is written. */
  definitions: Map<string, Location>
  /** By `file:offset`, the functions of an option store, whose `this` it is. */
  functions: Map<string, 'getters' | 'actions'>
  /** The names that stand in two of an option store's sections, with both. */
  duplicates: Map<string, [PiniaKind, PiniaKind]>
  /** What a setup store declares and doesn't return. */
  unreturned: Set<string>
  /** Whether its own code may give it any member, or its state any key. */
  isOpen: boolean
  hasOpenState: boolean
}

/** A file that may define Pinia stores, and can't be run. */
export interface PiniaFailure {
  failure: Diagnostic
  /** The strings in it, of which one may be a store's id. Missing if any id may be its. */
  strings?: string[]
}

export interface StoreSettings {
  /** Where to look for the store before looking in all of the project. */
  searchFirst?: string
  store?: string | string[]
  parentModulePath: string[]
}

/** An object's keys, or what else it is. */
export type StateContainer = string[] | 'module' | 'list' | 'map'

export type Reading = ({ shape: StoreShape } | { failure: Diagnostic }) & {
  pinia: PiniaShape[]
  piniaFailures?: PiniaFailure[]
  /** Whether the project has Pinia and no Vuex, so that no path can lead there. */
  hasOnlyPinia?: boolean
  /** By its path, with slashes, each object in the first states. */
  holders?: Map<string, StateContainer>
  /** Whether the app's code makes a `Map` anywhere, which may come into a state later. */
  makesMaps?: boolean
}

export interface Links {
  /** The store's file, and those that export its exports as they are. */
  exporters: Set<string>
  /** The files that may import one of those, and those that have or may import a Pinia store. */
  importers: Set<string>
  /** By a file that another hands a part of the store to, the files that may import it. */
  receivers: Map<string, string[]>
  tests: Set<string>
  /** The folders in which a new file may bear on the stores. */
  folders: string[]
  fileCount: number
}

export const NO_LINKS: Links = {
  exporters: new Set(),
  importers: new Set(),
  receivers: new Map(),
  tests: new Set(),
  folders: [],
  fileCount: 0,
}

/** An export of a project file, then members of it. `CALL` calls it. */
export interface ImportQuery {
  importer: string
  request: string
  steps: string[]
}

export const CALL = '()'

export type ImportedValue =
  | { is: 'store' | 'wrapped store' | 'unresolved' }
  | { is: 'names'; value: string | string[] }
  /** The object of constants that the steps before `at` lead to lacks that step. */
  | { is: 'missing'; at: number; others: string[] }
  | undefined

/** Keys in Vuex's state, or in that of the Pinia store `id`. */
export interface ConfigQuery {
  keys: string[]
  id?: string
}

export type ConfigValue = { entries: unknown[] } | { reason: string }

/** What a bundler's config file tells, for the command, which runs without the bundler. */
export interface BuildConfig {
  /** Why the config didn't run to its end, so that the rest may be incomplete. */
  error?: string
  resolve?: ResolveSettings
  store?: string | string[]
  parentModulePath?: string[]
  version?: number
  delimiters?: string[]
  dts?: string
  runtime?: boolean
  built?: Partial<Record<'include' | 'exclude', (string | RegExp)[]>>
}
