import type { Container } from './reactivity'

export interface CallOptions {
  root?: boolean
}

export type Send<Result> = (
  type: string | { type: string },
  payload?: unknown,
  options?: CallOptions,
) => Result

/**
 * The public API of a Vuex 3 or 4 store. It is declared here because Vuex 4.1 leaves its types out
 * of its `exports`.
 */
export interface Store {
  readonly state: Container
  getters: Container
  commit: Send<void>
  dispatch: Send<Promise<unknown> | undefined>
}

/**
 * A host is the `this` of a binding's functions. It is either the component, or an object that
 * holds the stores and the use site's `Values`.
 */
export interface Host {
  $store: Store
  $pinia?: unknown
}

// `any` is needed because this type covers Vuex's helpers and user functions of any signature.
/* eslint-disable @typescript-eslint/no-explicit-any */
export type Method = (this: any, ...args: any[]) => unknown
/* eslint-enable @typescript-eslint/no-explicit-any */

/**
 * A model's setter. It carries the modifiers, which a child that takes it as a prop is given too.
 */
export type Setter = Method & { modifiers?: { trim?: true; number?: true; lazy?: true } }

export interface Accessors {
  get: Method
  set?: Setter
}

/** One bound name: a computed property (`get`, and `set` for a model) or a `method`. */
export interface Member extends Partial<Accessors> {
  name: string
  method?: Method
}

export interface Members {
  computed?: Record<string, Method | Accessors>
  methods?: Record<string, Method>
  /** A hook that instantiates the Pinia stores that the members use. */
  created?: Method
}

/**
 * The result of `forwardModel`: the model `fed` is passed to the child as `v-model` would pass it,
 * and is also among the `members` that the child gets.
 */
export interface Forwarding {
  members: Member[]
  fed: Member
}

/**
 * The argument that the compiler writes for a use site, which is the function that binds one tag's
 * names at run time.
 */
export interface Bindings extends Members {
  /**
   * The child's registered name. If it is undefined, the site receives the child at each render.
   */
  tag?: string
  /** The source text of the tag and its binders, for warnings. It is false in production. */
  binder?: string | false
  /** Whether the tag has `asr-debug`. It is false in production. */
  debug?: boolean
  /**
   * `forwardModel`, if the tag binds the prop of `v-model`. It handles a child that doesn't declare
   * that prop, but forwards its attributes to a component that does.
   */
  forward?: (child: never, members: Member[]) => Forwarding | undefined
  /** On Vue 2, the runtime keeps the site's latest derived constructor alive here. */
  derived?: unknown
}

/**
 * The values that a use site gives one instance at each render: the dynamic parts of its paths, and
 * the values for `asr-pass`.
 */
export type Values = Record<string, unknown>

/** The second argument of `defineVuex`. */
export interface StoreChoice {
  key?: string | symbol
}
