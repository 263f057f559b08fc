// The data that describes a project's stores. A store's *shape* is all of its names: modules, state
// keys, getters, mutations and actions.
import type { PiniaStore, StoreKind } from '../../compiler/model'
import type { Diagnostic, Location } from '../../diagnostics/diagnostic'
import type { ResolveSettings } from '../files/aliases'

/**
 * A wildcard for the part of a name that isn't known at build time. `get${UNKNOWN}` matches every
 * name that starts with "get".
 */
export const UNKNOWN = '\uE000'

/**
 * A wildcard like `UNKNOWN`, for names that the project's own code registers with values that exist
 * only at run time. Such names are still written somewhere in the project, so typos can be found.
 */
export const UNSEEN = '\uE003'

/**
 * The keys of a module's state. A child module maps to its own node, and any other key to `null`.
 */
export type StateNode = Map<string, StateNode | null>

export const nodeAt = (root: StateNode, path: string[]): StateNode | null | undefined =>
  path.reduce<StateNode | null | undefined>((node, key) => node?.get(key), root)

/** The kinds of names that Vuex addresses by a type string, such as `cart/add`. */
export type TypeKind = Exclude<StoreKind, 'state'>

/**
 * The order matters where names must share one table, as in a Pinia store: an earlier kind keeps
 * its name.
 */
export const TYPE_KINDS = ['getters', 'actions', 'mutations'] as const

/** A module's position in the store: the prefix of its types, and the path of its state. */
export interface ModulePlace {
  /** Either empty or with a trailing slash, as in `cart/`. */
  namespace: string
  path: string[]
}

/** The role of a function as a getter, a mutation or an action of one module. */
export interface Handler extends ModulePlace {
  kind: TypeKind
  /** The full type, such as `cart/add`. */
  name: string
}

/**
 * The Pinia store that a bridged module forwards to, with the store's member for each Vuex name.
 */
export interface MovedTo {
  id: string
  members: Record<TypeKind, Record<string, string>>
}

/** One Vuex module, or the store's root. */
export interface ModuleShape extends ModulePlace {
  /** The location of one of the keys in the module's options, if those are an object literal. */
  location?: Location
  /** The keys of the initial state, without those that a mutation adds later. */
  initialKeys: string[]
  hasStateFunction: boolean
  /** Whether the whole state comes from a package or the browser. */
  hasUnknownState: boolean
  /**
   * Whether the state is not a plain, writable object, but a class instance or an array, for
   * example.
   */
  hasOddState: boolean
  movedTo?: MovedTo
  /** The names of the module's getters, mutations and actions, without the namespace. */
  names: Record<TypeKind, string[]>
  /** The actions with `root: true`, which are registered outside the namespace. */
  rootActions: string[]
  /**
   * The error that the module's file threw in the sandbox, which lacks packages and the browser.
   */
  failure?: Diagnostic
  /** Whether the module's existence or content is only decided at run time. */
  isDynamic: boolean
}

/** All the names of a Vuex store, and facts about how the app uses it. */
export interface StoreShape {
  file: string
  /** The root and all modules, with each parent before its children. */
  modules: ModuleShape[]
  state: StateNode
  /** Maps a namespace such as `User/` to the path of that module's state. */
  namespaces: Map<string, string[]>
  /** The full names of all getters, mutations and actions. They may contain wildcards. */
  types: Record<TypeKind, Set<string>>
  /**
   * The location where each name is defined. A state key's name is its path, joined with slashes.
   */
  definitions: Record<StoreKind, Map<string, Location>>
  /**
   * Maps each state key whose initial value is a string, a number or a boolean to that type's name.
   */
  primitives: Map<string, string>
  /**
   * Maps each getter of the form `(state) => state[key]`, as a loop generates them, to the path of
   * the state key that it returns.
   */
  echoes: Map<string, string>
  /** The roles of each handler function, by its file and then its offset. */
  handlers: Map<string, Map<number, Handler[]>>
  /** The files that may give a part of the store another name. */
  aliasFiles: string[]
  /** The modules that each decorated class defines, by its file and then the offset of its body. */
  classes: Map<string, Map<number, ModulePlace[]>>
  /** The project's functions that ran as store plugins, each as `file:offset`. */
  plugins: Set<string>
  /**
   * The files in which a computed key evaluated to `undefined`, as a misspelled `[types.ADDD]`
   * does.
   */
  hasUndefinedKey: Set<string>
  /** The name of the adapter for the framework that passes the store in a context, such as Nuxt. */
  framework?: string
  /** Whether the app makes other stores too. */
  hasOtherStores?: boolean
  /**
   * Whether third-party code may have added members to the store, as a plugin or by being passed
   * it.
   */
  hasPlugins?: boolean
  /** Whether the store uses `pathStoreVuexPlugin`, which adds methods that write by path. */
  hasPathMethods?: boolean
  /** Whether the app may call `replaceState`. */
  replacesState?: boolean
  /** Whether the app may commit mutations that it has recorded, as undo and tab sync do. */
  replaysCommits?: boolean
  /** The state path under which local modules are registered: the `parentModulePath` option. */
  localsAt?: string[]
  /**
   * Whether the app uses a library with an adapter that adds store methods, such as vuex-pathify.
   */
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

/**
 * Returns a copy of `shape` with a wildcard module, for when code that wasn't run may register
 * more.
 */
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

/**
 * The kind of a Pinia store's member. `'any'` is unknown, as for a third-party composable's result.
 */
export type PiniaKind = 'state' | 'readonly' | 'getters' | 'writable getter' | 'actions' | 'any'

export interface PiniaShape extends PiniaStore {
  /** The store's members. A name contains `UNKNOWN` where the running app may have more of them. */
  names: Map<string, PiniaKind>
  isSetup?: boolean
  /** Details about the store's source code, which the sandbox collects while it runs the file. */
  source?: PiniaSource
}

export interface PiniaSource {
  /** The location where each member is defined. */
  definitions: Map<string, Location>
  /** The getters and actions of an option store, by `file:offset`. Their `this` is the store. */
  functions: Map<string, 'getters' | 'actions'>
  /** The names that appear in two sections of an option store, each with both kinds. */
  duplicates: Map<string, [PiniaKind, PiniaKind]>
  /** The variables and functions that a setup store declares but doesn't return. */
  unreturned: Set<string>
  /** Whether the store's code may add arbitrary members, as in `Object.assign(this, data)`. */
  isOpen: boolean
  /** Whether the store's code may add arbitrary state keys, as in `this.$patch(data)`. */
  hasOpenState: boolean
}

/** A file that may define Pinia stores, and can't be run. */
export interface PiniaFailure {
  failure: Diagnostic
  /**
   * The file's string literals, one of which may be a store's id. If undefined, any id is possible.
   */
  strings?: string[]
}

export interface StoreSettings {
  /** A folder to search for the store before searching the whole project. */
  searchFirst?: string
  store?: string | string[]
  parentModulePath: string[]
}

/**
 * Describes an object in the initial state: a plain object by its keys, and any other by its kind.
 * `'list'` is an array or a very large object.
 */
export type StateContainer = string[] | 'module' | 'list' | 'map'

/** The result of running a project's stores: the Vuex shape or a failure, plus the Pinia stores. */
export type Reading = ({ shape: StoreShape } | { failure: Diagnostic }) & {
  pinia: PiniaShape[]
  piniaFailures?: PiniaFailure[]
  /** Whether the project has Pinia and no Vuex, so that no path can belong to Vuex. */
  hasOnlyPinia?: boolean
  /** Every object in the stores' initial states, by its path joined with slashes. */
  holders?: Map<string, StateContainer>
  /** Whether the app creates a `Map` anywhere, which it might later put in the state. */
  makesMaps?: boolean
}

/** The files that a store can reach through imports and function calls. */
export interface Links {
  /** The Vuex store's file, and the files that re-export from it. */
  exporters: Set<string>
  /**
   * The files that may import one of `exporters`, and those that define or may import a Pinia
   * store.
   */
  importers: Set<string>
  /**
   * Maps each file whose functions are passed a part of the store to the files that may import it.
   */
  receivers: Map<string, string[]>
  tests: Set<string>
  /** The folders in which a new file could affect the stores. */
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

/**
 * An imported value to evaluate. `steps` has the export's name, followed by member names and
 * `CALL`s: `['default', 'ADD']` for `types.ADD` on a default import.
 */
export interface ImportQuery {
  importer: string
  request: string
  steps: string[]
}

/** The step of an `ImportQuery` that calls the value without arguments. */
export const CALL = '()'

/** The result of an `ImportQuery`. Undefined if the value is unknown or irrelevant to the store. */
export type ImportedValue =
  | { is: 'store' | 'wrapped store' | 'unresolved' }
  | { is: 'names'; value: string | string[] }
  /** An object of constants lacks the key `steps[at]`. `others` lists the keys that it has. */
  | { is: 'missing'; at: number; others: string[] }
  | undefined

/** The path of an `asr-bind-config` array, in Vuex's state or in that of the Pinia store `id`. */
export interface ConfigQuery {
  keys: string[]
  id?: string
}

/** The entries of an `asr-bind-config` array, or the reason why they can't be read. */
export type ConfigValue = { entries: unknown[] } | { reason: string }

/**
 * The settings in a bundler's config file. The command line needs them as it runs without a
 * bundler.
 */
export interface BuildConfig {
  /** The error that stopped the config, if any. The other fields may then be incomplete. */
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
