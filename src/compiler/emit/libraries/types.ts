import type { NewOption } from '../../../syntax/add-members'
import type { Code } from '../../../syntax/code'
import type { MappedExpression } from '../../analyze/types'
import type { PiniaStore, Segment, BindingTarget } from '../../model'
import type { NameAllocator } from '../names'

/**
 * A binding with a fixed path, which compiles to an entry of a map helper or to one of the
 * runtime's computed properties.
 */
export interface FixedBinding {
  name: string
  target: BindingTarget
}

/** Entries for a component's `computed` and `methods`. */
export interface EmittedMembers {
  /** Complete `props` and `emits` options. */
  lists: NewOption[]
  computed: Code[]
  methods: Code[]
  /** A complete `created` hook. */
  hook?: Code
}

export const noMembers = (): EmittedMembers => ({ lists: [], computed: [], methods: [] })

export interface MappingToEmit {
  bindings: FixedBinding[]
  /** The entries that are passed on unchanged. Only Vuex's helpers take these. */
  expressions: MappedExpression[]
  /**
   * Whether reads are wrapped in `live(…)` if their module may be registered or removed at run
   * time.
   */
  readsAreLive: boolean
}

/**
 * Generates the code for the parts of a path, so that a `Library` needn't know where the values of
 * its expressions come from.
 */
export interface PathCode {
  names: NameAllocator
  /** Returns the code for `$store` or `$pinia`. */
  global(name: string): string
  piniaStore(store: PiniaStore): string
  /** Returns an array of the segments' keys, such as `['rows', i]`. */
  keys(segments: Segment[]): Code
  /** Returns one string with slashes between the segments, such as `'User/save'`. */
  joined(segments: Segment[]): string
  /** Returns a call of one of the runtime's functions. */
  call(helper: string, ...args: Code[]): Code
}

/** Everything in the output that differs between Vuex and Pinia. The methods return code. */
export interface Library {
  /**
   * Generates computed properties and methods for fixed bindings, mostly as calls of map helpers.
   */
  map(names: NameAllocator, mapping: MappingToEmit): EmittedMembers
  read(code: PathCode, target: BindingTarget): Code
  /**
   * Whether a model can be compiled to a plain getter and setter, without the runtime's `Place`.
   */
  isPlainModel(target: BindingTarget): boolean
  /** Returns the statement that writes a model for which `isPlainModel` is true. */
  write(code: PathCode, target: BindingTarget, value: string): Code
  /** Returns a `Place` (a ref-like object of the runtime) whose writes go directly to the state. */
  model(code: PathCode, target: BindingTarget): Code
  /**
   * Returns a `Place` for a deep model with `VIA`. Each write inside its value calls `sender` with
   * a changed copy.
   */
  deepVia(code: PathCode, target: BindingTarget, sender: Code): Code
  /**
   * Returns a function that calls a mutation or an action, and keeps its identity between renders.
   */
  sender(code: PathCode, target: BindingTarget): Code
  /** Returns a call of a mutation or an action with `payload`. */
  send(code: PathCode, target: BindingTarget, payload: string): Code
}
