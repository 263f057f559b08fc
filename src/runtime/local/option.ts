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
  /** Gives a component or mixin the hooks that add and remove its module. */
  attach<Given extends object>(options: Given): Given
  /** An instance's module. */
  of(vm: object): LocalModuleInstance
}

/** Serves one `local` option, so that a component and its mixins can each have theirs. */
export function defineLocal(parentModulePath: string[] = []): Local {
  // Kept on the instance: a WeakMap's table would stay as large as the longest list ever was.
  const SLOT = Symbol()
  const holderOf = (vm: object): { [SLOT]: { options: OptionsWithLocal; lease?: Lease } } =>
    (isVue2 ? vm : (vm as { $: object }).$) as never

  // Made on first use: no hook runs between `data()` and the immediate watchers.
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
        // Hooks that were added later may still use it.
        if (lease) afterThisTick(lease.release)
      }),
    }
  }

  return { attach, of }
}
