// The interfaces through which the rules in this folder (calls.ts, members.ts and so on) call back
// into `References`, without importing it.
import type { StoreKind } from '../../compiler/model'
import type { Span } from '../../diagnostics/source'
import type { ModuleGraph } from '../../project/files/graph'
import type { StoreReader } from '../../project/store/reader'
import type { Handler, ImportedValue, PiniaShape, StoreShape } from '../../project/store/types'
import type * as t from '../../syntax/ast'
import type { ParsedFile } from '../../syntax/file'
import type { Path } from '../../syntax/path'
import type { Variable } from '../../syntax/scope'
import type { CodeQuery } from '../code-patterns'
import type { Name } from '../lookup'
import type { Reference } from './reference'

export interface ProjectContext {
  root: string
  graph: ModuleGraph
  store: StoreReader
}

/**
 * A follower resolves the expressions of one file to the parts of a store that they refer to. The
 * class `References` implements it. Throughout this folder, a function named `ofX` resolves an X,
 * and returns undefined if that isn't known to refer to a store.
 */
export interface Follower {
  file: ParsedFile
  context: FileContext
  /**
   * The inner calls of functions that only forward to `commit` or `dispatch`. Such a call isn't
   * checked, because the names are checked where the forwarding function is called.
   */
  forwarded: WeakSet<t.Node>
  /** Maps each function in the `vuex` option or in `defineVuex` to the section that it is in. */
  mapped: Map<t.Node, StoreKind>
  /** Resolves an expression. For an object pattern, resolves the value that it destructures. */
  of(path: Path): Reference | undefined
  ofVariable(variable: Variable): Reference | undefined
  /** Returns an identifier's variable. From a template, it also looks in `<script setup>`. */
  variableOf(path: Path): Variable | undefined
  /** Evaluates an expression to a name, as far as its constants allow. */
  nameOf(path: Path): Name
  /** Evaluates the key of a member expression or of a property. */
  keyOf(path: Path): Name
  /**
   * Returns a node's position in the file, less `inset` characters (such as quotes) at each end.
   */
  spanOf(path: Path, inset?: number): Span
}

/** Gives the follower of one file access to the stores and to the project's other files. */
export interface FileContext {
  shape: StoreShape
  pinia: PiniaShape[]
  /** Returns the id of the Pinia store that a file exports or re-exports under `name`. */
  piniaExport(file: string, name: string): string | undefined
  /** Returns the suffix that `mapStores` adds to a store's id, which is "Store" by default. */
  storeSuffix(): string
  /** The path of the follower's file. */
  path: string
  /** Resolves an import of this file to a file of the project. */
  resolve(request: string): string | undefined
  /** Whether `file` is the Vuex store's file, or re-exports from it. */
  exportsStore(file: string | undefined): boolean
  /** Returns the value of an import, which is found by running the imported file in the sandbox. */
  imported(request: string, steps: string[]): ImportedValue
  /** Returns the getters, mutations and actions whose function starts at an offset of this file. */
  handlersAt(offset: number): Handler[]
  /**
   * Resolves an alias that `file` exports. Without `file`, resolves one that every component has.
   */
  alias(name: string, file?: string): Reference | undefined
  /**
   * Returns the followers of the files that import this file's export `name`. Returns undefined if
   * no file seems to pass a part of the store to this file, so that its callers aren't worth
   * parsing.
   */
  importersOf(name: string): Iterable<Follower> | undefined
  /**
   * Returns another file's follower, if some file may pass a part of the store to it. With
   * `isForResult`, it is enough that the file has access to a store in any way.
   */
  followerOf(file: string, isForResult?: boolean): Follower | undefined
  /** Whether `useStore(key)` returns the store that was read, and not another store of the app. */
  isAppStoreKey(follower: Follower, key: Path): boolean
  /** Whether any file of the project has code that matches the query. */
  projectHasCode(query: CodeQuery): boolean
}
