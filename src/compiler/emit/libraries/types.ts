import type { MappedExpression } from '../../analyze/types'
import type { NewOption } from '../../../syntax/add-members'
import type { PiniaStore, Segment, BindingTarget } from '../../model'
import type { Code } from '../../../syntax/code'
import type { NameAllocator } from '../names'

/** A binding that a map helper or one of the runtime's computed properties stands for. */
export interface FixedBinding {
  name: string
  target: BindingTarget
}

/** Entries for a component's `computed` and `methods`. */
export interface EmittedMembers {
  /** Whole `props` and `emits` options. */
  lists: NewOption[]
  computed: Code[]
  methods: Code[]
  /** A whole `created` option. */
  hook?: Code
}

export const noMembers = (): EmittedMembers => ({ lists: [], computed: [], methods: [] })

export interface MappingToEmit {
  bindings: FixedBinding[]
  /** The user's own entries, which only Vuex's helpers take. */
  expressions: MappedExpression[]
  /** Whether a value is to follow its module, where that may come and go. */
  readsAreLive: boolean
}

/** Gives a library the code for the parts of a path, wherever its changing values come from. */
export interface PathCode {
  names: NameAllocator
  /** `$store` or `$pinia`. */
  global(name: string): string
  piniaStore(store: PiniaStore): string
  /** An array of keys. */
  keys(segments: Segment[]): Code
  /** One string, with slashes between the segments. */
  joined(segments: Segment[]): string
  /** A call of the runtime. */
  call(helper: string, ...args: Code[]): Code
}

/** All that the output does differently for each store library. */
export interface Library {
  map(names: NameAllocator, mapping: MappingToEmit): EmittedMembers
  read(code: PathCode, target: BindingTarget): Code
  /** Whether a model can be written out as a getter and a setter, with no `Place`. */
  isPlainModel(target: BindingTarget): boolean
  /** A statement that writes such a model. */
  write(code: PathCode, target: BindingTarget, value: string): Code
  /** A `Place` whose writes go straight to the state. */
  model(code: PathCode, target: BindingTarget): Code
  /** A `Place` that gives `sender` a changed copy for each write inside its value. */
  deepVia(code: PathCode, target: BindingTarget, sender: Code): Code
  /** A function that calls a mutation or an action, and is the same one at each render. */
  sender(code: PathCode, target: BindingTarget): Code
  send(code: PathCode, target: BindingTarget, payload: string): Code
}
