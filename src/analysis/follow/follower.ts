import type * as t from '../../syntax/ast'
import type { StoreKind } from '../../compiler/model'
import type { Span } from '../../diagnostics/source'
import type { ModuleGraph } from '../../project/files/graph'
import type { StoreReader } from '../../project/store/reader'
import type { Handler, ImportedValue, PiniaShape, StoreShape } from '../../project/store/types'
import type { ParsedFile } from '../../syntax/file'
import type { Path } from '../../syntax/path'
import type { Variable } from '../../syntax/scope'
import type { Name } from '../lookup'
import type { Reference } from './reference'

export interface ProjectContext {
  root: string
  graph: ModuleGraph
  store: StoreReader
}

/** What the rules for single forms may ask of the `References` that call them. */
export interface Follower {
  file: ParsedFile
  context: FileContext
  /** The calls that are all that an alias does. Their names are its callers'. */
  forwarded: WeakSet<t.Node>
  /** The functions in `vuex:` and `defineVuex`, by their section. */
  mapped: Map<t.Node, StoreKind>
  of(path: Path): Reference | undefined
  ofVariable(variable: Variable): Reference | undefined
  variableOf(path: Path): Variable | undefined
  nameOf(path: Path): Name
  keyOf(path: Path): Name
  spanOf(path: Path, inset?: number): Span
}

/** What the store and the project's other files tell of one file. */
export interface FileContext {
  shape: StoreShape
  pinia: PiniaShape[]
  /** The Pinia store that a file exports under that name, also as a barrel. */
  piniaExport(file: string, name: string): string | undefined
  /** What `mapStores` puts after an id. */
  storeSuffix(): string
  /** The file's own path. */
  path: string
  /** The project's file that a request leads to. */
  resolve(request: string): string | undefined
  /** Whether it is the store's file, or one that exports what that does. */
  exportsStore(file: string | undefined): boolean
  /** An import's value, from a run of its file. */
  imported(request: string, steps: string[]): ImportedValue
  /** What the function at an offset of this file is to the store. */
  handlersAt(offset: number): Handler[]
  /** What a project's file exports under a name, or without a file gives all components. */
  alias(name: string, file?: string): Reference | undefined
  /** The files that may import this one's export `name`, if one hands it a part of the store. */
  importersOf(name: string): Iterable<Follower> | undefined
  /** For a file that is handed a part of a store, or with `isForResult` for any that has one. */
  followerOf(file: string, isForResult?: boolean): Follower | undefined
  /** Whether `useStore` gives our store for that key, and no other of the app's. */
  isOurKey(follower: Follower, key: Path): boolean
  /** Whether any of the project's sources has that text. */
  isWritten(pattern: RegExp): boolean
}
