// Types only. Add "unplugin-vuex-asr/client" to `compilerOptions.types`, or generate the store's.
export type { VuexBindings, VuexOption } from '../client/mapping'
export type { LocalModule, Validator } from '../client/options'
export type { VirtualHelpers } from '../client/virtual'
