import type { Container } from './reactivity'

export interface CallOptions {
  root?: boolean
}

export type Send<Result> = (
  type: string | { type: string },
  payload?: unknown,
  options?: CallOptions,
) => Result

/** The public part of a Vuex 3 or 4 store. Vuex 4.1's own types can't be imported by name. */
export interface Store {
  readonly state: Container
  getters: Container
  commit: Send<void>
  dispatch: Send<Promise<unknown> | undefined>
}

/** What `this` is in a binding: a component, or an object with the stores and the values. */
export interface Host {
  $store: Store
  $pinia?: unknown
}

// `any`: these hold Vuex's helpers and the user's functions, whose signatures are their own.
/* eslint-disable @typescript-eslint/no-explicit-any */
export type Method = (this: any, ...args: any[]) => unknown
/* eslint-enable @typescript-eslint/no-explicit-any */

/** A child that takes the model as a prop is told its modifiers. */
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
  /** Makes the Pinia stores that they lead to. */
  created?: Method
}

/** A model that a child gets as a member, and also as `v-model` would give it. */
export interface Forwarding {
  members: Member[]
  fed: Member
}

/** What the compiler writes for one tag. */
export interface Bindings extends Members {
  /** The child's registered name. Without it, the site is given the child at each render. */
  tag?: string
  /** The tag and its binders, for development warnings. */
  binder?: string | false
  debug?: boolean
  /** Given where a name is that of `v-model`'s prop, for a child that doesn't declare it. */
  forward?: (child: never, members: Member[]) => Forwarding | undefined
  /** Set by the runtime on Vue 2: the constructor that was last derived for this site. */
  derived?: unknown
}

/** What a use site hands to one instance: the changing parts of paths, and passed values. */
export type Values = Record<string, unknown>

/** The second argument of `defineVuex`. */
export interface StoreChoice {
  key?: string | symbol
}
