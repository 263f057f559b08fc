// All that the code for every version takes from Vue. The build for Vue 2.6 has vue-2.6.ts in its place.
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

/** Bundlers fold this comparison, so a Vue 3 app ships none of the branches behind it. */
export const isVue2: boolean = version < '3'
