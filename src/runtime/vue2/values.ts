// How a site's values reach a bound instance: in its VNode's data, where they are no props.
import type { Host } from '../types'
import type { Constructor, Instance, VNode } from './types'
import { shallowRef } from '../vue'

/** `v-bind` puts this key into the data itself, where only Vue's compiler would have a use for it. */
export const VALUES = 'slot-scope'

const createHost = (vm: Instance): Host => ({ $store: vm.$store, ...vm.asrVNode!.data![VALUES] })

/** The `this` of an instance's members. It is replaced when a value changes. */
export const hostOf = (vm: Instance): Host => (vm.asrHost ??= shallowRef(createHost(vm))).value

/** Vue gives an instance each new VNode just before its props. A hook would cost every render. */
export function watchValues({ prototype }: Constructor): void {
  Object.defineProperty(prototype, '$vnode', {
    get(this: Instance) {
      return this.asrVNode
    },
    set(this: Instance, vnode: VNode) {
      const before = this.asrHost && this.asrVNode!.data![VALUES]
      this.asrVNode = vnode
      if (!before) return
      const values = vnode.data![VALUES]!
      for (const name in values) {
        if (Object.is(values[name], before[name])) continue
        this.asrHost!.value = createHost(this)
        return
      }
    },
  })
}
