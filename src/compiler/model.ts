// The data model of a binding. Binders, configs, the `vuex` option and `defineVuex` are all parsed
// into it.
import type { Span } from '../diagnostics/source'
import type { Hole } from '../syntax/text'

export type { Hole }

export const STORE_KINDS = ['state', 'getters', 'mutations', 'actions'] as const

export type StoreKind = (typeof STORE_KINDS)[number]
export type Kind = StoreKind | 'pass'

/**
 * One step of a path. `User/rows[1].name` has four: a module, a key, an index and a key. A segment
 * is "fixed" if all its parts are strings, and "changing" if one is an expression.
 */
export interface Segment extends Span {
  role: 'module' | 'key' | 'index'
  parts: (string | Hole)[]
}

export interface StorePath extends Span {
  segments: Segment[]
}

/** The facts about a Pinia store that compiled code needs. */
export interface PiniaStore {
  id: string
  file: string
  /** The name under which the file exports the store, or undefined if it doesn't. */
  exportName?: string
  /**
   * Whether the store's file imports components, even indirectly. In an import cycle, such a
   * component may be evaluated before the store is defined.
   */
  importsComponents: boolean
}

/** Describes the Pinia store whose id a path starts with. */
export interface PiniaOwner {
  /** The store, or every store that the id may name if it is changing. */
  stores: PiniaStore[]
  /** The number of segments that the id takes up. An id may contain slashes. */
  depth: number
  /** Whether the path falls back to Vuex if its changing id names none of `stores`. */
  orVuex?: boolean
}

/** The state, getter, mutation, action or passed value that a binding refers to. */
export interface BindingTarget {
  kind: Kind
  path: StorePath
  isModel?: boolean
  /** Whether writes inside the value are commits too. */
  isDeep?: boolean
  /** The mutation or action after `VIA`, which a write calls instead of committing `asr/set`. */
  via?: BindingTarget
  /** The Pinia store of the path. Undefined for Vuex and for `asr-pass`. */
  pinia?: PiniaOwner
  /** The id of a Pinia store that has the same name, and loses to Vuex. */
  hides?: string
  /** Whether the path may pass through a `Map`, whose entries can't be read as properties. */
  isThroughMap?: boolean
  /** Whether the Vuex module may be registered, removed or replaced while the app runs. */
  isLive?: boolean
}

/** A ternary in a binder, such as `isMine ? 'User/name' : 'Guest/name'`. */
export interface Choice {
  test: Hole
  whenTrue: BindingTarget | Choice
  whenFalse: BindingTarget | Choice
}

/** One of Vue's modifiers, without its dot. */
export interface Modifier extends Span {
  text: string
}

/** A binding: one name that a binder or an option connects to the store. */
export interface Binding {
  /** The bound name. An `ON` binding has a generated one, such as "@click", to keep it distinct. */
  name: string
  /** Where the name is written. */
  span: Span
  source: BindingTarget | Choice
  /** Whether this is a config's array itself, which is bound without being listed by name. */
  isImplied?: boolean
  /**
   * Whether the name is written as `AS :name`, which declares that the child takes it as a prop.
   */
  isProp?: boolean
  /** The event after `ON`. Such a binding becomes a listener, and gives the child no name. */
  event?: string
  /** The modifiers of the event or the model. `.deep` is recorded in `isDeep` instead. */
  modifiers?: Modifier[]
}

export const modifiersOf = ({ modifiers = [] }: Binding): string[] =>
  modifiers.map(({ text }) => text)

export const isChoice = (source: BindingTarget | Choice): source is Choice => 'test' in source

export const targetsOf = (source: BindingTarget | Choice): BindingTarget[] =>
  isChoice(source) ? [...targetsOf(source.whenTrue), ...targetsOf(source.whenFalse)] : [source]

/** Returns the targets of the bindings, including the mutations and actions after `VIA`. */
export const allTargetsOf = (bindings: Binding[]): BindingTarget[] =>
  bindings
    .flatMap(({ source }) => targetsOf(source))
    .flatMap((target) => (target.via ? [target, target.via] : target))

/** Returns the segments of a target's path, without the id of its Pinia store. */
export const insideStore = ({ path, pinia }: BindingTarget): Segment[] =>
  path.segments.slice(pinia?.depth)

/** Returns the first segment of each `asr-pass` path, such as `row` in `row.name`. */
export const passedRootsOf = (bindings: Binding[]): Segment[] =>
  bindings
    .flatMap(({ source }) => targetsOf(source))
    .filter(({ kind }) => kind === 'pass')
    .map(({ path }) => path.segments[0])

export const isMethodKind = (kind: Kind): boolean => kind === 'mutations' || kind === 'actions'

export const isMethod = ({ source }: Binding): boolean => isMethodKind(targetsOf(source)[0].kind)

export const isFixedSegment = ({ parts }: Segment): boolean =>
  parts.every((part) => typeof part === 'string')

export const isFixed = ({ segments }: StorePath): boolean => segments.every(isFixedSegment)

/** Returns the text of a fixed segment. */
export const keyOf = ({ parts }: Segment): string => (parts as string[]).join('')

export const keysOf = ({ segments }: StorePath): string[] => segments.map(keyOf)

/** Returns the full name of a getter, mutation or action, such as "User/save". */
export const typeOf = (path: StorePath): string => keysOf(path).join('/')

/** Whether the child can write the binding, as it can a model or a passed value. */
export const isWritable = ({ source }: Binding): boolean =>
  targetsOf(source).some(({ kind, isModel }) => isModel || kind === 'pass')

/**
 * Whether a source can't be compiled to a fixed property path: it has a ternary or an expression,
 * is a passed value, or leads through a `Map`.
 */
export const isChanging = (source: BindingTarget | Choice): boolean =>
  isChoice(source) ||
  source.kind === 'pass' ||
  !isFixed(source.path) ||
  !!source.isThroughMap ||
  (!!source.via && isChanging(source.via))

/**
 * Returns the expressions in a source: the tests of its ternaries and the changing parts of its
 * paths.
 */
export const holesOf = (source: BindingTarget | Choice): Hole[] =>
  isChoice(source)
    ? [source.test, ...holesOf(source.whenTrue), ...holesOf(source.whenFalse)]
    : [
        ...source.path.segments.flatMap(({ parts }) =>
          parts.filter((part) => typeof part !== 'string'),
        ),
        ...(source.via ? holesOf(source.via) : []),
      ]
