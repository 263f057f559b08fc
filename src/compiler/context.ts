// The compiler's interface to the project: all that it needs to know beyond the file itself.
import type { Diagnostic } from '../diagnostics/diagnostic'
import type { ParsedFile } from '../syntax/file'
import type { BoundTag } from './analyze/bound-tag'
import { isMethodKind } from './model'
import type { Binding, PiniaOwner, Segment, StoreKind, BindingTarget } from './model'
import type { Obstacle } from './obstacles'

/** 2 means Vue 2.7. 2.6 also covers older versions, on which everything but the runtime works. */
export type VueVersion = 2.6 | 2 | 3

/** The store library that a binding's path belongs to. */
export type PathOwner =
  /** `hides` is the id of a Pinia store that has the same name, and loses to Vuex. */
  | { is: 'vuex'; hides?: string }
  | ({ is: 'pinia' } & PiniaOwner)
  /** The path may belong to a Pinia store whose file couldn't be read. */
  | { is: 'unreadable'; failure: Diagnostic }
  /** The project has only Pinia, and the path starts with none of its stores' `ids`. */
  | { is: 'nowhere'; ids: string[] }

/** The facts about the project's stores. They are looked up only when a binding needs them. */
export interface StoreKnowledge {
  readonly hasOnlyPinia: boolean
  ownerOf(kind: StoreKind, segments: Segment[]): PathOwner
  /**
   * Converts a namespace to the path of its state. The two differ if a module without a namespace
   * lies in between. `key` is the key that follows the namespace, if it is fixed.
   */
  statePathOf(modules: string[], key: string | undefined): string[]
  /** Whether a fixed state path passes through a `Map`, or through a value that may become one. */
  isThroughMap(segments: Segment[]): boolean
  /**
   * Whether the Vuex module of a fixed path may be registered, removed or replaced while the app
   * runs. Reading such a path needs the runtime.
   */
  isLive(target: BindingTarget): boolean
  /**
   * Returns the array that an `asr-bind-config` names, or the reason why it can't be read. `keys`
   * is a path in the state of the Pinia store `id`, or without `id` in Vuex's state.
   */
  configAt(keys: string[], id?: string): { entries: unknown[] } | { reason: string }
}

/**
 * The fallback if the store hasn't been read: every path is Vuex's, and namespaces are state paths.
 */
export const UNREAD_STORE: StoreKnowledge = {
  hasOnlyPinia: false,
  ownerOf: () => ({ is: 'vuex' }),
  statePathOf: (modules) => modules,
  isThroughMap: () => false,
  isLive: ({ kind }) => !isMethodKind(kind),
  configAt: () => ({ entries: [] }),
}

/** The facts about a component that the build could read from its source. */
export interface KnownComponent {
  /** The names of its props, in camel case. */
  props: Set<string>
  /** Whether the component may have more members than were read, as from an imported mixin. */
  isOpen: boolean
  isVapor: boolean
  /** The component's path, if it is defined entirely in one `.vue` file. */
  file?: string
  emits: string[]
  /** The prop that `v-model` sets on Vue 2, or undefined if the `model` option can't be read. */
  modelProp: string | undefined
  dataKeys: Set<string>
  /** The names of its computed properties and methods. */
  members: Set<string>
  setupNames: Set<string>
  /** Whether the component may emit `update:name`, also through a composable or its `$attrs`. */
  mayUpdate(name: string): boolean
  /** Whether the component's own code mentions `update:name`, or builds such an event's name. */
  namesUpdate(name: string): boolean
  mayUse(name: string): boolean
  /**
   * Whether the component may forward an undeclared `v-model` to another one, with its attributes.
   */
  mayForward(version: VueVersion): boolean
  /** Returns the names that the component certainly uses. */
  usedNames(): Iterable<string>
  /** Returns a piece of the component's code that mutates the value of `name`, if there is one. */
  writeInside(name: string): string | undefined
  /** Whether the component's code has an assignment to `name`. */
  assigns(name: string): boolean
  /** Whether the component's code has a call that emits `update:name`. */
  emitsUpdate(name: string): boolean
}

/** Whether a fully read component may use `name` although it has no such prop. */
export const usesAsMember = (known: KnownComponent | undefined, name: string): boolean =>
  !!known && !known.isOpen && !known.props.has(name) && known.mayUse(name)

/** A bound name that the build declares as a prop of a child. */
export interface DeclaredName {
  name: string
  /** Whether the prop is a model, and so comes with an `update:` event. */
  isModel: boolean
  /**
   * Whether the child assigns to the prop, and so needs a computed property that emits `update:`.
   */
  isWritten: boolean
  /**
   * Whether the child also needs a prop for the model's modifiers, such as `nameModifiers` on Vue
   * 3.
   */
  hasModifiers: boolean
}

/** Returns the name of the computed property through which a child writes a declared prop. */
export const writerOf = (name: string): string => `${name}$`

/**
 * How a file refers to a component: by a variable and its members (`parts.Field`), by a registered
 * name, or as the file's own component.
 */
export type ComponentReference = { variable: string[] } | { registered: string } | 'self'

/** The TypeScript types for ejected code. A type is undefined where it isn't known. */
export interface EjectedTypes {
  ofBinding(binding: Binding): string | undefined
  ofProp(name: string): { type?: string; isRequired: boolean }
}

/**
 * The settings of `eject`, whose output replaces the source and so must read as if hand-written.
 */
export interface Ejection {
  /** The module specifier of the project's own copy of `setState` and `writePath`. */
  helpers: string
  /** The names that the component may get from its parents or from plugins. */
  outerNames: string[] | 'any'
  /** The types to write. Undefined for a JavaScript file. */
  types?: EjectedTypes
}

/** The requirements that a bundler or a command has for the compiled code. */
export interface OutputTarget {
  /** The installed versions of Vue and Vuex, if the runtime doesn't support them. */
  unsupported?: string
  /** Whether the output must do without `?.`, for webpack 4. */
  hasOldParser?: boolean
  /** Whether the template must stay on its lines, even if scripts have to move for that. */
  keepsLines?: boolean
  ejection?: Ejection
  /** Returns the module specifier with which the compiled file should import the file at `path`. */
  requestFor?(path: string): string
}

export interface CompileContext extends OutputTarget {
  version: VueVersion
  parentModulePath: string[]
  store: StoreKnowledge
  readComponent(file: ParsedFile, reference: ComponentReference): KnownComponent | undefined
  /**
   * Returns the file's tags with binders. A project supplies this to reuse tags that it has read.
   */
  readBoundTags?(): BoundTag[]
  /**
   * The props that the build declares in this file's component, and the events that the component
   * already lists.
   */
  own?: { declared: DeclaredName[]; emits: string[] }
  /** Returns the props that the build declares in the component file `child`. */
  declaredIn(child: string): DeclaredName[]
  /** Returns the reason why the build doesn't declare `name` as a prop of `child`. */
  obstacleTo(child: string, name: string): Obstacle
  /**
   * Returns the name of a file that uses `child` without binding `name`. Only the first file that
   * binds the name gets a result, so that the warning appears once.
   */
  unboundUseOf(child: string, name: string): string | undefined
  /**
   * Whether a tag that couldn't be resolved may be a component that uses `modelValue` without
   * having such a prop. An empty `tag` means any component.
   */
  mayUseModelAsMember(tag: string): boolean
  /** Returns the text of the file that a block's `src` names, if it can be read. */
  readSrc(request: string): string | undefined
  requestFor(path: string): string
}

/** The context for compiling a file on its own, with no knowledge of its project. */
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
