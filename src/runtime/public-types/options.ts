// The component options and the macro.
import type { InjectionKey } from 'vue'
import type { Callable, OtherBindings, VuexBindings, VuexOption } from './mapping'
import type { Value } from './store'

export interface LocalModule {
  name: string | number
  state?: object | (() => object)
  getters?: Record<string, Callable>
  mutations?: Record<string, Callable>
  actions?: Record<string, Callable | { root?: boolean; handler: Callable }>
}

export interface Validator {
  isValid(name?: string): true | { valid: false; fields: string[]; error: string }[]
  isInvalid(path: string): { valid: false; fields: string[]; error: string }[] | null
}

interface CompiledOptions {
  vuex?: VuexOption
  local?: (this: Value) => LocalModule
  validators?: Record<string, (validator: Validator) => unknown>
}

declare module 'vue' {
  interface ComponentCustomOptions extends CompiledOptions {}
}

// Vuex 4 adds to it here, and if that comes later, what was added through 'vue' is lost.
declare module '@vue/runtime-core' {
  interface ComponentCustomOptions extends CompiledOptions {}
}

// @ts-expect-error Only Vue 2 has this module. Before 2.7 it has neither of those interfaces.
declare module 'vue/types/options' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  interface ComponentOptions<V> extends CompiledOptions {}
}

declare global {
  /** Compiled away: it needs no import. */
  function defineVuex<const Option extends VuexOption>(option: Option): VuexBindings<Option>
  function defineVuex<const Option extends VuexOption>(
    option: Option,
    store: { key?: string | symbol | InjectionKey<unknown> } | undefined,
  ): OtherBindings<Option>
}
