import type { VueVersion } from '../context'

/** Everything in the output that differs between the versions of Vue. */
export interface Dialect {
  /** The module specifier of the runtime. */
  runtime: string
  /** Whether apps on this version may use a Babel or a Jest that can't parse `?.`. */
  hasOldTools?: boolean
  /** The expression with which a template refers to its own component instance. */
  self: string
  /**
   * The runtime functions that create a use site in special cases, in place of `bind`: `element`
   * for a JSX element, `route` for a `<router-view>` that has no slot, and `is` for a tag that can
   * be given only an `is`.
   */
  makers: { element?: string; route?: string; is?: string }
  /** Whether components list their events in `emits`. */
  declaresEvents: boolean
  /** The event that a component sends when it has mounted. */
  mounted: string
  /**
   * Returns the code with which `defineVuex` gets the store. The arguments are the code for Vue's
   * `inject`, for the current instance, and for TypeScript's `!` if that is needed.
   */
  injectedStore(inject: string, instance: string, nonNull: string): string
  /**
   * Whether a use site's props can be spread with `v-bind` on a tag with the attributes `taken`.
   */
  canSpread(taken: string[]): boolean
  /**
   * Returns the attribute that applies `call`, a use site's call, to a tag with the attributes
   * `taken`.
   */
  siteAttribute(call: string, taken: string[]): [name: string, value: string]
  /** Returns the attributes that bind `prop` to the expression `target` in both directions. */
  model(prop: ModelledProp, target: string): [name: string, value: string][]
  /** The prop of a `v-model` on a child that the build couldn't read. */
  modelProp: string
}

interface ModelledProp {
  name: string
  isModelProp: boolean
  isUpdated: boolean
  /** The modifiers as a directive's suffix, such as ".trim.number". */
  modifiers: string
}

/** Whether a tag has a `v-bind` object. Vue 2 applies only the last of several. */
const hasSpread = (taken: string[]): boolean => taken.some((name) => /^v-bind(\.|$)/.test(name))

const VUE_2: Dialect = {
  runtime: 'unplugin-vuex-asr/runtime/vue2',
  self: '_self',
  makers: { route: 'bindRoute', is: 'bindIs' },
  declaresEvents: false,
  mounted: 'hook:mounted',
  // Vuex 3 doesn't `provide` its store, so try the instance's `$store` first.
  injectedStore: (inject, instance) => `${instance}.proxy.$store || ${inject}('store')`,
  canSpread: (taken) => !hasSpread(taken),
  // A plain `:is` would drop the tag's name from the compiled template, where auto-importers and
  // Test Utils look for it. Both of these forms keep it.
  siteAttribute: (call, taken) => (hasSpread(taken) ? [':[`is`]', `${call}.is`] : ['v-bind', call]),
  model({ name, isModelProp, isUpdated, modifiers }, target) {
    const synced: [string, string] = [`:${name}.sync`, target]
    if (!isModelProp) return [synced]
    return [[`v-model${modifiers}`, target], ...(isUpdated ? [synced] : [])]
  },
  modelProp: 'value',
}

export const DIALECTS: Record<VueVersion, Dialect> = {
  2.6: { ...VUE_2, runtime: 'unplugin-vuex-asr/runtime/vue2.6', hasOldTools: true },
  2: VUE_2,
  3: {
    runtime: 'unplugin-vuex-asr/runtime',
    self: '$.proxy',
    makers: { element: 'bindElement' },
    declaresEvents: true,
    mounted: 'vue:mounted',
    // Test Utils adds its mocks to an instance only after `setup`. The root's setup has finished by
    // now, so the root has a mocked `$store` already.
    injectedStore: (inject, instance, nonNull) =>
      `${inject}('store', null) || ${instance}.root.proxy${nonNull}.$store`,
    canSpread: () => true,
    // A tag can't have one attribute twice, so use a spelling of `v-bind` that is still free.
    siteAttribute: (call, taken) => [
      ['v-bind', ':', 'v-bind:'].find((name) => !taken.includes(name))!,
      call,
    ],
    model: ({ name, isModelProp, modifiers }, target) => [
      [`v-model${isModelProp ? '' : `:${name}`}${modifiers}`, target],
    ],
    modelProp: 'modelValue',
  },
}
