// Binders, configs, `vuex:` and `defineVuex` are four spellings of this one model.
import type { Span } from '../diagnostics/source'
import type { Hole } from '../syntax/text'

export type { Hole }

export const STORE_KINDS = ['state', 'getters', 'mutations', 'actions'] as const

export type StoreKind = (typeof STORE_KINDS)[number]
export type Kind = StoreKind | 'pass'

/** `User/rows[1].name` is a module, a key, an index and a key. */
export interface Segment extends Span {
  role: 'module' | 'key' | 'index'
  parts: (string | Hole)[]
}

export interface StorePath extends Span {
  segments: Segment[]
}

/** A Pinia store, as far as compiled code needs to know it. */
export interface PiniaStore {
  id: string
  file: string
  /** Missing if its file keeps it to itself. */
  exportName?: string
  /** Whether a component may be evaluated before this file has been, in a circle of imports. */
  importsComponents: boolean
}

/** Says that a path starts with the id of a Pinia store. */
export interface PiniaOwner {
  /** The one store, or each that a changing id may name. */
  stores: PiniaStore[]
  /** How many of the path's segments the id takes. */
  depth: number
  /** Whether a changing id that names none of them is left to Vuex. */
  orVuex?: boolean
}

export interface BindingTarget {
  kind: Kind
  path: StorePath
  isModel?: boolean
  /** Whether writes inside the value are commits too. */
  isDeep?: boolean
  /** What a write commits or dispatches, in place of `asr/set`. */
  via?: BindingTarget
  /** Without it, the name is Vuex's. */
  pinia?: PiniaOwner
  /** The id of a Pinia store that has the name too, where Vuex's wins. */
  hides?: string
  /** Whether the state starts with a `Map` on its way, whose entries are no properties. */
  isThroughMap?: boolean
  /** Whether its Vuex module may come, go or be replaced while the app runs. */
  isLive?: boolean
}

export interface Choice {
  test: Hole
  whenTrue: BindingTarget | Choice
  whenFalse: BindingTarget | Choice
}

/** One of Vue's modifiers, without its dot. */
export interface Modifier extends Span {
  text: string
}

export interface Binding {
  /** For an event, this only tells it from the list's other bindings. */
  name: string
  /** Where the name is written. */
  span: Span
  source: BindingTarget | Choice
  /** Set for a config's own array, which nobody asked for by name. */
  isImplied?: boolean
  /** Set by `AS :name`, which says that the child takes it as a prop. */
  isProp?: boolean
  /** The event that calls it, in the place of a member. */
  event?: string
  /** Those of its event, or of its model but for `.deep`. */
  modifiers?: Modifier[]
}

export const modifiersOf = ({ modifiers = [] }: Binding): string[] =>
  modifiers.map(({ text }) => text)

export const isChoice = (source: BindingTarget | Choice): source is Choice => 'test' in source

export const targetsOf = (source: BindingTarget | Choice): BindingTarget[] =>
  isChoice(source) ? [...targetsOf(source.whenTrue), ...targetsOf(source.whenFalse)] : [source]

/** With the mutations and actions that their models go through. */
export const allTargetsOf = (bindings: Binding[]): BindingTarget[] =>
  bindings
    .flatMap(({ source }) => targetsOf(source))
    .flatMap((target) => (target.via ? [target, target.via] : target))

/** The segments that name something inside the target's store. */
export const insideStore = ({ path, pinia }: BindingTarget): Segment[] =>
  path.segments.slice(pinia?.depth)

/** The first key of each path that `asr-pass` gives. */
export const passedRootsOf = (bindings: Binding[]): Segment[] =>
  bindings
    .flatMap(({ source }) => targetsOf(source))
    .flatMap(({ kind, path }) => (kind === 'pass' ? path.segments[0] : []))

export const isMethodKind = (kind: Kind): boolean => kind === 'mutations' || kind === 'actions'

export const isMethod = ({ source }: Binding): boolean => isMethodKind(targetsOf(source)[0].kind)

export const isFixedSegment = ({ parts }: Segment): boolean =>
  parts.every((part) => typeof part === 'string')

export const isFixed = ({ segments }: StorePath): boolean => segments.every(isFixedSegment)

/** The text of a fixed segment. */
export const keyOf = ({ parts }: Segment): string => (parts as string[]).join('')

export const keysOf = ({ segments }: StorePath): string[] => segments.map(keyOf)

/** The full name of a getter, mutation or action. */
export const typeOf = (path: StorePath): string => keysOf(path).join('/')

/** Whether a write to the binding goes anywhere. */
export const isWritable = ({ source }: Binding): boolean =>
  targetsOf(source).some(({ kind, isModel }) => isModel || kind === 'pass')

/** Whether what is bound depends on the instance, or else can't be written out as a plain path. */
export const isChanging = (source: BindingTarget | Choice): boolean =>
  isChoice(source) ||
  source.kind === 'pass' ||
  !isFixed(source.path) ||
  !!source.isThroughMap ||
  (!!source.via && isChanging(source.via))

/** The expressions in a source: those of its ternaries, and the changing parts of its paths. */
export const holesOf = (source: BindingTarget | Choice): Hole[] =>
  isChoice(source)
    ? [source.test, ...holesOf(source.whenTrue), ...holesOf(source.whenFalse)]
    : [
        ...source.path.segments.flatMap(({ parts }) =>
          parts.filter((part) => typeof part !== 'string'),
        ),
        ...(source.via ? holesOf(source.via) : []),
      ]
