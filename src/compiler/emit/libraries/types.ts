import type { Expression } from '../../analyze/types'
import type { NewOption } from '../../../syntax/add-members'
import type { PiniaStore, Segment, Target } from '../../model'
import type { Code } from '../../../syntax/code'
import type { Names } from '../names'

/** A binding that a map helper or one of the runtime's computed properties stands for. */
export interface FixedBinding {
  name: string
  target: Target
}

/** Entries for a component's `computed` and `methods`. */
export interface Members {
  /** Whole `props` and `emits` options. */
  lists: NewOption[]
  computed: Code[]
  methods: Code[]
  /** A whole `created` option. */
  hook?: Code
}

export const noMembers = (): Members => ({ lists: [], computed: [], methods: [] })

export interface Mapping {
  bindings: FixedBinding[]
  /** The user's own entries, which only Vuex's helpers take. */
  expressions: Expression[]
  /** Whether a value is to follow its module, where that may come and go. */
  readsAreLive: boolean
}

/** Gives a library the code for the parts of a path, wherever its changing values come from. */
export interface PathCode {
  names: Names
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
  map(names: Names, mapping: Mapping): Members
  read(code: PathCode, target: Target): Code
  /** Whether a model can be written out as a getter and a setter, with no `Place`. */
  isPlainModel(target: Target): boolean
  /** A statement that writes such a model. */
  write(code: PathCode, target: Target, value: string): Code
  /** A `Place` whose writes go straight to the state. */
  model(code: PathCode, target: Target): Code
  /** A `Place` that gives `sender` a changed copy for each write inside its value. */
  deepVia(code: PathCode, target: Target, sender: Code): Code
  /** A function that calls a mutation or an action, and is the same one at each render. */
  sender(code: PathCode, target: Target): Code
  send(code: PathCode, target: Target, payload: string): Code
}
