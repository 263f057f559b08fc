// Passes a use site's values (dynamic path parts and passed values) to the bound instance. They
// travel in the VNode's data, so that they show up neither as props nor as attributes.
import type { Host, Values } from '../types'
import type { Constructor, Vue2Instance, VNode } from './types'
import { shallowRef } from '../vue'

/**
 * The key of the values in the VNode's data. `v-bind` turns most keys into attributes, but copies
 * this reserved one into the data itself, where Vue never reads it.
 */
export const VALUES_KEY = 'slot-scope'

export const hostFor = ({ $store, $pinia }: Vue2Instance, values: Values | undefined): Host => ({
  $store,
  $pinia,
  ...values,
})

const createHost = (vm: Vue2Instance): Host => hostFor(vm, vm.asrVNode!.data![VALUES_KEY])

/** Returns the `this` of an instance's bound members. It is replaced whenever a value changes. */
export const hostOf = (vm: Vue2Instance): Host => (vm.asrHost ??= shallowRef(createHost(vm))).value

/**
 * Makes a constructor's instances notice changed values. Vue assigns `$vnode` just before it
 * updates the props, so a setter there can do it. A VNode hook would add work to every render.
 */
export function watchValues({ prototype }: Constructor): void {
  Object.defineProperty(prototype, '$vnode', {
    get(this: Vue2Instance) {
      return this.asrVNode
    },
    set(this: Vue2Instance, vnode: VNode) {
      const before = this.asrHost && this.asrVNode!.data![VALUES_KEY]
      this.asrVNode = vnode
      if (!before) return
      const values = vnode.data![VALUES_KEY]!
      for (const name in values) {
        if (Object.is(values[name], before[name])) continue
        this.asrHost!.value = createHost(this)
        return
      }
    },
  })
}
