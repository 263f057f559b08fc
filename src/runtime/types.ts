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

export interface Accessors {
  get: Method
  set?: Method
}

/** One bound name: a computed property (`get`, and `set` for a model) or a `method`. */
export interface Member extends Partial<Accessors> {
  name: string
  method?: Method
}

export interface Members {
  computed?: Record<string, Method | Accessors>
  methods?: Record<string, Method>
}

/** What the compiler writes for one tag. */
export interface Bindings extends Members {
  /** The child's registered name. Without it, the site is given the child at each render. */
  tag?: string
  /** The tag and its binders, for development warnings. */
  binder?: string | false
  debug?: boolean
  /** Set by the runtime on Vue 2: the constructor that was last derived for this site. */
  derived?: unknown
}

/** What a use site hands to one instance: the changing parts of paths, and passed values. */
export type Values = Record<string, unknown>

/** The second argument of `defineVuex`. */
export interface StoreChoice {
  key?: string | symbol
}
