// How a site's values reach a bound instance: in its VNode's data, where they are no props.
import type { Host, Values } from '../types'
import type { Constructor, Vue2Instance, VNode } from './types'
import { shallowRef } from '../vue'

/** `v-bind` makes most keys attributes, but copies this one into the VNode's data, where nothing reads it. */
export const VALUES_KEY = 'slot-scope'

export const hostFor = ({ $store, $pinia }: Vue2Instance, values: Values | undefined): Host => ({
  $store,
  $pinia,
  ...values,
})

const createHost = (vm: Vue2Instance): Host => hostFor(vm, vm.asrVNode!.data![VALUES_KEY])

/** The `this` of an instance's members. It is replaced when a value changes. */
export const hostOf = (vm: Vue2Instance): Host => (vm.asrHost ??= shallowRef(createHost(vm))).value

/** Vue gives an instance each new VNode just before its props. A hook would cost every render. */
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
