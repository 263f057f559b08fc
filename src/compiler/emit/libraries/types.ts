import type { Expression } from '../../analyze/types'
import type { Segment, Target } from '../../model'
import type { Code } from '../../../syntax/code'
import type { Names } from '../names'

/** A binding whose path is fixed, and that has no `VIA`. */
export interface FixedBinding {
  name: string
  target: Target
}

/** Entries for a component's `computed` and `methods`. */
export interface Members {
  computed: Code[]
  methods: Code[]
  /** A whole `created` option. */
  hook?: Code
}

export interface Mapping {
  bindings: FixedBinding[]
  /** The user's own entries, which only Vuex's helpers take. */
  expressions: Expression[]
  /** Whether the values are to follow modules that come and go. */
  isLive: boolean
}

/** Gives a library the code for the parts of a path, wherever its changing values come from. */
export interface PathCode {
  names: Names
  /** `$store` or `$pinia`. */
  global(name: string): string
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
  /** A `Place` whose writes go straight to the state. */
  model(code: PathCode, target: Target): Code
  /** A `Place` that gives `sender` a changed copy for each write inside its value. */
  deepVia(code: PathCode, target: Target, sender: Code): Code
  /** A function that calls a mutation or an action, and is the same one at each render. */
  sender(code: PathCode, target: Target): Code
  send(code: PathCode, target: Target, payload: string): Code
}
