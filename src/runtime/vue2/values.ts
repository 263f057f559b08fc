// How a site's values reach a bound instance: on its VNode, where they are no props.
import { shallowRef } from 'vue'
import type { Host, Values } from '../types'
import { addHook } from './hooks'
import type { Instance, VNode } from './types'

/** The `this` of an instance's members. It is replaced when a value changes. */
export function hostOf(vm: Instance): Host {
  const values = vm.$options._parentVnode!.data!.asrValues
  return (vm.asrHost ??= shallowRef({ $store: vm.$store, ...values })).value
}

function update({ componentInstance: vm, data }: VNode): void {
  const holder = vm!.asrHost
  const values = data!.asrValues!
  for (const name in holder && values) {
    if (Object.is(values[name], (holder!.value as Host & Values)[name])) continue
    holder!.value = { $store: vm!.$store, ...values }
    return
  }
}

export function attachValues(vnode: VNode, values: Values): void {
  vnode.data!.asrValues = values
  // A kept-alive instance comes back through `init`.
  addHook(vnode, 'init', update)
  addHook(vnode, 'prepatch', (_, next) => update(next))
}
