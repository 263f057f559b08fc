import type { StoreKind } from '../../../compiler/model'

/** An object from the user's code, such as a module's options or its `mutations`. */
export type Table = Record<string, unknown>

/** The sandbox functions that an adapter's stubs can use. */
export interface Sandbox {
  /** Wraps `known` so that reading a member that it lacks returns a stand-in. */
  completed<Known extends object>(known: Known, origin: string): Known
  /**
   * Records a new store. A library that wraps the store in its own object assigns that to
   * `wrapper`.
   */
  createStore(options: unknown, importer: string): { facade: object; wrapper?: object }
}

/**
 * A framework that creates the store itself, or passes it to the app's code in a context object.
 */
export interface Framework {
  isUsedBy(root: string, storeFile: string): boolean
  /**
   * Matches the functions that receive the context, by their own name or that of the wrapping call.
   */
  hooks: RegExp
  /**
   * Matches further hooks whose names are so common that they count only among a page's options.
   */
  pageHooks?: RegExp
  /** Matches the files whose default export receives the context. */
  files: RegExp
  /** The component member that holds the context, such as `$nuxt`. */
  member?: string
  /** The composable that returns the context. */
  composable?: string
  /** The action whose payload is the context. */
  action?: string
}

/** A store that a framework builds from a folder, so that no project file creates it. */
export interface FolderStore {
  /**
   * Returns the store's folder, or undefined if the app creates its own store in one of
   * `storeFiles`.
   */
  find(root: string, storeFiles: string[]): string | undefined
  optionsOf(folder: string, load: (file: string) => unknown): Table
}

/** Describes one library or framework that changes how a store is created or used. */
export interface Adapter {
  name: string
  /**
   * Matches the library's packages whose helpers take store names. They must register no modules.
   */
  packages?: RegExp
  /**
   * Classifies an export of those packages: it takes names of one kind, acts as `commit` or
   * `dispatch`, or takes paths that the `paths` method interprets.
   */
  helperOf?(
    name: string,
    request: string,
  ): StoreKind | 'commit' | 'dispatch' | { paths: string } | undefined
  /**
   * Maps each method that the library adds to the store to the `kind` that is passed to `paths`.
   */
  storeMethods?: Record<string, string>
  /**
   * Returns the store names that a path may refer to. A state key's name is joined with slashes.
   */
  paths?(kind: string, path: string): [StoreKind, string][]
  /** Maps a package's name to its exports that create a store. */
  storeMakers?: Record<string, string[]>
  /** Matches the text of a file that may register modules just by being loaded. */
  registersOnLoad?: RegExp
  /** The store names that the library calls itself, so that they are never reported as unused. */
  calls?: string[]
  /** Creates the stubs for one run of the store, keyed by the request that each one replaces. */
  stubs?(sandbox: Sandbox): Record<string, (importer: string) => object>
  /** The globals that the library provides to project files without an import. */
  globals?: Table
  /** Extracts the import aliases and this plugin's options from the framework's config. */
  readConfig?(config: Table, root: string): { aliases: unknown[]; options: unknown }
  framework?: Framework
  folderStore?: FolderStore
}
