// This entry has only types. Add "unplugin-vuex-asr/client" to `compilerOptions.types` to use them,
// unless you generate the store's types with `vuex-asr types`.
export type { VuexBindings, VuexOption } from '../runtime/public-types/mapping'
export type { LocalModule, Validator } from '../runtime/public-types/options'
export type { VirtualHelpers } from '../runtime/public-types/virtual'
