// Declares the component options `vuex`, `local` and `validators`, and the `defineVuex` macro.
import type { InjectionKey } from 'vue'
import type { Callable, OtherBindings, VuexBindings, VuexOption } from './mapping'
import type { Value } from './store'

/** A Vuex module that lives as long as its component. The `local` option returns one. */
export interface LocalModule {
  /** Instances that return the same name share one module. */
  name: string | number
  state?: object | (() => object)
  getters?: Record<string, Callable>
  mutations?: Record<string, Callable>
  actions?: Record<string, Callable | { root?: boolean; handler: Callable }>
}

/** The store's `$validator`, which each function of the `validators` option receives. */
export interface Validator {
  /** Returns true, or the failures of the validator or rule called `name`, or of all rules. */
  isValid(name?: string): true | { valid: false; fields: string[]; error: string }[]
  /** Returns the failures that concern a field such as `User.name`, or null if there are none. */
  isInvalid(path: string): { valid: false; fields: string[]; error: string }[] | null
}

interface CompiledOptions {
  /** Binds parts of the store as computed properties and methods of this component. */
  vuex?: VuexOption
  /** Returns a Vuex module that lives as long as this component, whose parts become its members. */
  local?: (this: Value) => LocalModule
  /** Computed properties that are calculated from the store's `$validator`. */
  validators?: Record<string, (validator: Validator) => unknown>
}

declare module 'vue' {
  interface ComponentCustomOptions extends CompiledOptions {}
}

// Vuex 4 augments '@vue/runtime-core'. If TypeScript sees that after the augmentation of 'vue'
// above, it loses the one above, so it is repeated here.
declare module '@vue/runtime-core' {
  interface ComponentCustomOptions extends CompiledOptions {}
}

// @ts-expect-error Only Vue 2 has this module. Before 2.7 it has neither of those interfaces.
declare module 'vue/types/options' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  interface ComponentOptions<V> extends CompiledOptions {}
}

declare global {
  /**
   * Binds parts of the store in `<script setup>`, and returns them as refs and functions. This is a
   * compiler macro, so it needs no import.
   */
  function defineVuex<const Option extends VuexOption>(option: Option): VuexBindings<Option>
  function defineVuex<const Option extends VuexOption>(
    option: Option,
    store: { key?: string | symbol | InjectionKey<unknown> } | undefined,
  ): OtherBindings<Option>
}
