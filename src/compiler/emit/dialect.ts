import type { VueVersion } from '../context'

/** All that the output does differently for Vue 2 and 3. */
export interface Dialect {
  runtime: string
  /** How a template names its component. */
  self: string
  /** Whether a site looks a registered child up itself, or is given its name. */
  resolvesInScript: boolean
  /** What a template passes to a site before the child. JSX asks the runtime for it. */
  ownerArguments(isFunctional: boolean): string[]
  /** Whether `<router-view>` hands its page to a slot. */
  hasRouteSlot: boolean
}

export const DIALECTS: Record<VueVersion, Dialect> = {
  2: {
    runtime: 'unplugin-vuex-asr/runtime/vue2',
    self: '_self',
    resolvesInScript: false,
    ownerArguments: (isFunctional) => [isFunctional ? 'parent.$options' : '$options'],
    hasRouteSlot: false,
  },
  3: {
    runtime: 'unplugin-vuex-asr/runtime',
    self: '$.proxy',
    resolvesInScript: true,
    ownerArguments: () => [],
    hasRouteSlot: true,
  },
}
