import type { StoreKind } from '../../../compiler/model'

export type Table = Record<string, unknown>

/** What an adapter may use of the run of a store. */
export interface Sandbox {
  /** `known`, with stand-ins for the members that it lacks. */
  completed<Known extends object>(known: Known, origin: string): Known
  /** Records a store. `wrapper` is for an object of the library's that stands for it. */
  createStore(options: unknown, importer: string): { facade: object; wrapper?: object }
}

/** A framework that makes the store itself, or hands it to the app's code in a context. */
export interface Framework {
  isUsedBy(root: string, storeFile: string): boolean
  /** The functions that are given the context, by their own names or by that of what wraps them. */
  hooks: RegExp
  /** More of those, whose names are common, and so count only among a page's options. */
  pageHooks?: RegExp
  /** The files whose default exports are given it. */
  files: RegExp
  /** The member of each component that is the context, and the composable that returns it. */
  member?: string
  composable?: string
  /** The action whose payload is the context. */
  action?: string
}

/** A store that is made of a folder, with no file that calls Vuex. */
export interface FolderStore {
  /** The folder, unless the app makes its own store in one of `storeFiles`. */
  find(root: string, storeFiles: string[]): string | undefined
  optionsOf(folder: string, load: (file: string) => unknown): Table
}

/** All that is known of one library or framework. */
export interface Adapter {
  name: string
  /** Its packages that take names from the store. They register no module. */
  packages?: RegExp
  /** What one of their exports takes: a kind of name, a call of the store, or a kind of `paths`. */
  helperOf?(
    name: string,
    request: string,
  ): StoreKind | 'commit' | 'dispatch' | { paths: string } | undefined
  /** The methods that it adds to the store, each with its kind of `paths`. */
  storeMethods?: Record<string, string>
  /** The names that a path of that kind may stand for. A state key's name has slashes. */
  paths?(kind: string, path: string): [StoreKind, string][]
  /** Its exports that make a store, by their package. */
  storeMakers?: Record<string, string[]>
  /** What shows that a file may register modules as it loads. */
  registersOnLoad?: RegExp
  /** The names in a store that it calls itself. */
  calls?: string[]
  /** By each request, what one run of the store gets for it. */
  stubs?(sandbox: Sandbox): Record<string, (importer: string) => object>
  /** What it provides to a project's files without an import. */
  globals?: Table
  /** The aliases and our options in its config. */
  readConfig?(config: Table, root: string): { aliases: unknown[]; options: unknown }
  framework?: Framework
  folderStore?: FolderStore
}
