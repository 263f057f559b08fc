import type { VueVersion } from '../context'

/** All that the output does differently for each version of Vue. */
export interface Dialect {
  runtime: string
  /** Whether its apps may have a Babel or a Jest that is older than `?.`. */
  hasOldTools?: boolean
  /** How a template names its component. */
  self: string
  /**
   * The runtime's makers of use sites: for a JSX element, for a route where the router has no
   * slot, and for a tag that can be given only an `is`.
   */
  makers: { element?: string; route?: string; is?: string }
  /** Whether a component lists the events that it sends. */
  declaresEvents: boolean
  /** The event that a component sends when it has mounted. */
  mounted: string
  /** Code for the store that `defineVuex` takes, given the names for `inject` and the current instance. */
  injectedStore(inject: string, instance: string, nonNull: string): string
  /** Whether a site's props can be spread on a tag whose attributes have the names `taken`. */
  canSpread(taken: string[]): boolean
  /** The attribute that applies a site's result, given the names of those that the tag has. */
  siteAttribute(call: string, taken: string[]): [name: string, value: string]
  /** The attributes that feed `prop` from `target`, and write it back. */
  model(prop: ModelledProp, target: string): [name: string, value: string][]
  /** The prop of a `v-model` on a child that the build couldn't read. */
  modelProp: string
}

interface ModelledProp {
  name: string
  isModelProp: boolean
  isUpdated: boolean
  /** Each with its dot. */
  modifiers: string
}

/** Of several on one tag, Vue 2 applies only the last. */
const hasSpread = (taken: string[]): boolean => taken.some((name) => /^v-bind(\.|$)/.test(name))

const VUE_2: Dialect = {
  runtime: 'unplugin-vuex-asr/runtime/vue2',
  self: '_self',
  makers: { route: 'bindRoute', is: 'bindIs' },
  declaresEvents: false,
  mounted: 'hook:mounted',
  // Vuex 3 provides no store.
  injectedStore: (inject, instance) => `${instance}.proxy.$store || ${inject}('store')`,
  canSpread: (taken) => !hasSpread(taken),
  // Unlike `:is`, these leave the tag its name in the compiled template.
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
    // Test Utils gives an instance its mocks only after its setup, and the root's has run by then.
    injectedStore: (inject, instance, nonNull) =>
      `${inject}('store', null) || ${instance}.root.proxy${nonNull}.$store`,
    canSpread: () => true,
    // Three spellings of one directive, as an attribute can't stand twice.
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
