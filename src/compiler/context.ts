import type { Diagnostic } from '../diagnostics/diagnostic'
import type { ParsedFile } from '../syntax/file'
import type { BoundTag } from './analyze/bound-tag'
import { isMethodKind } from './model'
import type { Binding, PiniaOwner, Segment, StoreKind, BindingTarget } from './model'
import type { Obstacle } from './obstacles'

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
  /** Whether the state has a `Map` above the last key of a fixed path, or may get one there. */
  isThroughMap(segments: Segment[]): boolean
  /** Whether a fixed Vuex path needs the runtime's help, as its module may come, go or be replaced. */
  isLive(target: BindingTarget): boolean
  /** With `id`, the keys are in that Pinia store. */
  configAt(keys: string[], id?: string): { entries: unknown[] } | { reason: string }
}

/** Takes each path for Vuex's, and each namespace for a place in the state. */
export const UNREAD_STORE: StoreKnowledge = {
  hasOnlyPinia: false,
  ownerOf: () => ({ is: 'vuex' }),
  statePathOf: (modules) => modules,
  isThroughMap: () => false,
  isLive: ({ kind }) => !isMethodKind(kind),
  configAt: () => ({ entries: [] }),
}

/** A component as the build has read it. What it doesn't say, only the running app knows. */
export interface KnownComponent {
  /** In camel case. */
  props: Set<string>
  /** Whether a mixin from elsewhere, or the like, may add to what was read. */
  isOpen: boolean
  isVapor: boolean
  /** Its path, if it is all in one `.vue` file. */
  file?: string
  emits: string[]
  /** The prop of a `v-model` on Vue 2, if that is sure. */
  modelProp: string | undefined
  dataKeys: Set<string>
  /** Its computed properties and methods. */
  members: Set<string>
  setupNames: Set<string>
  /** Whether it may emit `update:name`. */
  mayUpdate(name: string): boolean
  /** Whether its own code has that event. */
  namesUpdate(name: string): boolean
  mayUse(name: string): boolean
  /** Whether it may hand a `v-model` that it doesn't declare on to another component. */
  mayForward(version: VueVersion): boolean
  /** The names that it is seen to use. */
  usedNames(): Iterable<string>
  /** Code of its own that changes something inside the value of `name`. */
  writeInside(name: string): string | undefined
  /** Whether it is seen to assign to `name`. */
  assigns(name: string): boolean
  /** Whether it is seen to send `update:name`. */
  emitsUpdate(name: string): boolean
}

export const usesAsMember = (known: KnownComponent | undefined, name: string): boolean =>
  !!known && !known.isOpen && !known.props.has(name) && known.mayUse(name)

/** A bound name that the build declares as a prop of a child. */
export interface DeclaredName {
  name: string
  /** Whether it has an `update:` event. */
  isModel: boolean
  /** Whether the child assigns to it, and so needs a computed property that sends that event. */
  isWritten: boolean
  /** Whether Vue 3 passes it a model's modifiers, in a prop of their own. */
  hasModifiers: boolean
}

/** The computed property through which a child writes a declared name. */
export const writerOf = (name: string): string => `${name}$`

/** A variable of the file with the members after it, a name in `components`, or the file's own. */
export type ComponentReference = { variable: string[] } | { registered: string } | 'self'

/** A type is missing where it isn't known. */
export interface EjectedTypes {
  ofBinding(binding: Binding): string | undefined
  ofProp(name: string): { type?: string; isRequired: boolean }
}

/** For output that takes the place of the source, and so has to read as if it were written by hand. */
export interface Ejection {
  /** The request for the project's own `setState` and `writePath`. */
  helpers: string
  /** The names that the component may get from its parents or from plugins. */
  outerNames: string[] | 'any'
  /** Missing in JavaScript. */
  types?: EjectedTypes
}

/** What a tool asks of the output. */
export interface OutputTarget {
  /** Why the runtime can't work with what is installed, if it can't. */
  unsupported?: string
  /** Whether the output must do without `?.`, for webpack 4. */
  hasOldParser?: boolean
  /** Whether the template must stay on its lines, even if scripts have to move for that. */
  keepsLines?: boolean
  ejection?: Ejection
  /** What the file is to write to import another. */
  requestFor?(path: string): string
}

export interface CompileContext extends OutputTarget {
  version: VueVersion
  parentModulePath: string[]
  store: StoreKnowledge
  readComponent(file: ParsedFile, reference: ComponentReference): KnownComponent | undefined
  /** The file's tags with binders, which a project may have read already. */
  readBoundTags?(): BoundTag[]
  /** The props that this file gains, and the events that it has already. */
  own?: { declared: DeclaredName[]; emits: string[] }
  declaredIn(child: string): DeclaredName[]
  /** Why a bound name isn't among those. */
  obstacleTo(child: string, name: string): Obstacle
  /** A file with a tag for the child that doesn't bind the name. Only the first file that does is told. */
  unboundUseOf(child: string, name: string): string | undefined
  /** Whether an unread tag, or with an empty one any component, may use `modelValue` as a member. */
  mayUseModelAsMember(tag: string): boolean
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
  declaredIn: () => [],
  obstacleTo: () => ({ is: 'unread-child' }),
  unboundUseOf: () => undefined,
  mayUseModelAsMember: () => false,
  readSrc: () => undefined,
  requestFor: (path) => path,
}
