// Code that serves every version of Vue imports it through this file. The build for Vue 2.6
// replaces this file with vue-2.6.ts.
import { version } from 'vue'

export {
  computed,
  effectScope,
  getCurrentInstance,
  isReactive,
  isReadonly,
  isRef,
  onScopeDispose,
  reactive,
  shallowRef,
  toRaw,
  unref,
  version,
} from 'vue'

/** Bundlers evaluate this comparison, so a Vue 3 app ships none of the Vue 2 branches. */
export const isVue2: boolean = version < '3'
