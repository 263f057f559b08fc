// The runtime side of a component's `local` option: the lifecycle hooks that add and remove its
// module.
import { isVue2 } from '../vue'
import type { Host, Method } from '../types'
import { afterThisTick } from './lifetime'
import type { LocalDefinition, LocalModuleInstance } from './module'
import { lease } from './registry'
import type { Lease } from './registry'

type LifecycleHook = Method | Method[] | undefined

interface OptionsWithLocal {
  local(this: never, vm: never): LocalDefinition
  [hook: string]: unknown
}

export interface Local {
  /** Returns the options of a component or mixin, with the hooks that add and remove its module. */
  attach<Given extends object>(options: Given): Given
  /** Returns the module of the instance `vm`, and creates or joins it on the first call. */
  of(vm: object): LocalModuleInstance
}

/**
 * Compiled code calls this once for each `local` option, so that a component and its mixins can
 * each have a module.
 */
export function defineLocal(parentModulePath: string[] = []): Local {
  // Each instance keeps its lease under this symbol. A WeakMap would waste memory, because its
  // table stays as large as the longest list of instances ever was.
  const SLOT = Symbol()
  const holderOf = (vm: object): { [SLOT]: { options: OptionsWithLocal; lease?: Lease } } =>
    (isVue2 ? vm : (vm as { $: object }).$) as never

  // The module is created on first use. `local()` may read data, and immediate watchers may read
  // the module, but Vue has no hook between `data()` and those watchers.
  function of(vm: object): LocalModuleInstance {
    const slot = holderOf(vm)[SLOT]
    const { local } = slot.options
    slot.lease ??= lease(
      (vm as Host).$store,
      parentModulePath,
      local.call(vm as never, vm as never),
      vm,
    )
    return slot.lease.module
  }

  function attach<Given extends object>(given: Given): Given {
    const options = given as unknown as OptionsWithLocal
    const hooks = (...list: unknown[]): LifecycleHook => list.flat().filter(Boolean) as Method[]
    const lastHook = isVue2 ? 'destroyed' : 'unmounted'
    return {
      ...given,
      beforeCreate: hooks(function (this: object) {
        holderOf(this)[SLOT] = { options }
      }, options.beforeCreate),
      created: hooks(function (this: object) {
        of(this)
      }, options.created),
      [lastHook]: hooks(options[lastHook], function (this: object) {
        const { lease } = holderOf(this)[SLOT]
        lease?.detachIfUnused()
        // The release waits, because unmount hooks that run after this one may still use the
        // module.
        if (lease) afterThisTick(lease.release)
      }),
    }
  }

  return { attach, of }
}
