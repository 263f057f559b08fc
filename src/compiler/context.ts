import type { Diagnostic } from '../diagnostics/diagnostic'
import type { ParsedFile } from '../syntax/file'
import type { PiniaOwner, Segment, StoreKind } from './model'

/** 2 is Vue 2.7. 2.6 also stands for all before it, where only the runtime can't work. */
export type VueVersion = 2.6 | 2 | 3

/** Which library answers a path. */
export type PathOwner =
  | { is: 'vuex'; hides?: string }
  | ({ is: 'pinia' } & PiniaOwner)
  /** A file that seems to define that Pinia store has failed. */
  | { is: 'unreadable'; failure: Diagnostic }
  /** The project has only Pinia, and these are its stores' ids. */
  | { is: 'nowhere'; ids: string[] }

/** What the compiler asks of the stores. Each is asked only when a binding needs it. */
export interface StoreKnowledge {
  readonly hasOnlyPinia: boolean
  ownerOf(kind: StoreKind, segments: Segment[]): PathOwner
  /** Where a path's modules keep their state, which differs below a plain module. */
  statePathOf(modules: string[], key: string | undefined): string[]
  /** Whether the initial state has a `Map` above the last of those keys. */
  isThroughMap(keys: string[]): boolean
  /** With `id`, the keys are in that Pinia store. */
  configAt(keys: string[], id?: string): { entries: unknown[] } | { reason: string }
}

/** Takes each path for Vuex's, and each namespace for a place in the state. */
export const UNREAD_STORE: StoreKnowledge = {
  hasOnlyPinia: false,
  ownerOf: () => ({ is: 'vuex' }),
  statePathOf: (modules) => modules,
  isThroughMap: () => false,
  configAt: () => ({ entries: [] }),
}

/** A component as the build has read it. What it doesn't say, only the running app knows. */
export interface KnownComponent {
  /** In camel case. */
  props: Set<string>
  /** Whether a mixin from elsewhere, or the like, may add to what was read. */
  isOpen: boolean
  isVapor: boolean
  isAsync: boolean
  /** The prop of a `v-model` on Vue 2, if that is sure. */
  modelProp: string | undefined
  dataKeys: Set<string>
  /** Its computed properties and methods. */
  members: Set<string>
  setupNames: Set<string>
  /** Whether it may emit `update:name`. */
  mayUpdate(name: string): boolean
  mayUse(name: string): boolean
  /** Whether it may hand a `v-model` that it doesn't declare on to another component. */
  mayForward(version: VueVersion): boolean
  /** The names that it is seen to use. */
  usedNames(): Iterable<string>
  /** Code of its own that changes something inside the value of `name`. */
  writeInside(name: string): string | undefined
}

/** A variable of the file with the members after it, a name in `components`, or the file's own. */
export type ComponentReference = { variable: string[] } | { registered: string } | 'self'

/** What a tool asks of the output. */
export interface Target {
  /** Why the runtime can't work with what is installed, if it can't. */
  unsupported?: string
  /** Whether the output must do without `?.`, for webpack 4. */
  hasOldParser?: boolean
  /** Whether the template must stay on its lines, even if scripts have to move for that. */
  keepsLines?: boolean
  /** In the place of the project's store. */
  store?: StoreKnowledge
  /** What the file is to write to import another. */
  requestFor?(path: string): string
}

export interface CompileContext extends Target {
  version: VueVersion
  parentModulePath: string[]
  store: StoreKnowledge
  readComponent(file: ParsedFile, reference: ComponentReference): KnownComponent | undefined
  /** The text that a block's `src` names, if it can be had. */
  readSrc(request: string): string | undefined
  requestFor(path: string): string
}

/** For reading a file by itself. */
export const UNREAD_PROJECT: CompileContext = {
  version: 3,
  parentModulePath: [],
  store: UNREAD_STORE,
  readComponent: () => undefined,
  readSrc: () => undefined,
  requestFor: (path) => path,
}
