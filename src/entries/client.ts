// Types only. Add "unplugin-vuex-asr/client" to `compilerOptions.types`, or generate the store's.
export type { VuexBindings, VuexOption } from '../runtime/public-types/mapping'
export type { LocalModule, Validator } from '../runtime/public-types/options'
export type { VirtualHelpers } from '../runtime/public-types/virtual'
