import type { VueVersion } from '../context'

/** All that the output does differently for Vue 2 and 3. */
export interface Dialect {
  runtime: string
  /** How a template names its component. */
  self: string
  /** The runtime's makers of use sites. Only Vue 2 has one for routes: Router 4 has a slot. */
  makers: { element?: string; route?: string }
  /** Whether `bindMembers` works without being given the child, whatever that and the values are. */
  marksInstances: boolean
  /** The attribute that applies a site's result, given the names of those that the tag has. */
  siteAttribute(call: string, taken: string[]): [name: string, value: string]
  /** The attributes that feed `prop` from `target`, and write it back. */
  model(prop: ModelledProp, target: string): [name: string, value: string][]
}

interface ModelledProp {
  name: string
  isModelProp: boolean
  isUpdated: boolean
}

export const DIALECTS: Record<VueVersion, Dialect> = {
  2: {
    runtime: 'unplugin-vuex-asr/runtime/vue2',
    self: '_self',
    makers: { route: 'bindRoute' },
    marksInstances: false,
    // Unlike `:is`, these leave the tag its name in the compiled template.
    siteAttribute: (call, taken) =>
      taken.includes('v-bind') ? [':[`is`]', call] : ['v-bind', `{ is: ${call} }`],
    model({ name, isModelProp, isUpdated }, target) {
      const synced: [string, string] = [`:${name}.sync`, target]
      if (!isModelProp) return [synced]
      return isUpdated ? [['v-model', target], synced] : [['v-model', target]]
    },
  },
  3: {
    runtime: 'unplugin-vuex-asr/runtime',
    self: '$.proxy',
    makers: { element: 'bindElement' },
    marksInstances: true,
    // Three spellings of one directive, as an attribute can't stand twice.
    siteAttribute: (call, taken) => [
      ['v-bind', ':', 'v-bind:'].find((name) => !taken.includes(name))!,
      call,
    ],
    model: ({ name, isModelProp }, target) => [
      [isModelProp ? 'v-model' : `v-model:${name}`, target],
    ],
  },
}
