// Creates a bound instance's host: the `this` of its members, which has the stores and the use
// site's values (dynamic path parts and passed values).
import { shallowRef, triggerRef } from 'vue'
import type { ShallowRef } from 'vue'
import type { Container } from '../reactivity'
import { cached } from '../remember'
import type { Host, Store, Values } from '../types'
import { piniaOf, storeOf } from './instance'
import type { Vue3Instance } from './instance'

/** A site's values reach the child as props with this prefix, which no user's prop has. */
const VALUE_PREFIX = 'asr:'

const propNameOf = /* @__PURE__ */ cached((name) => VALUE_PREFIX + name)

/** Adds `values` to `props` under their prefixed names, and returns `props`. */
export function withValues(props: Container, values: Values | undefined): Container {
  for (const name in values) props[propNameOf(name)] = values[name]
  return props
}

class InstanceHost implements Host {
  constructor(private readonly $: Vue3Instance) {}

  get $store(): Store {
    return storeOf(this.$)
  }

  get $pinia(): unknown {
    return piniaOf(this.$)
  }
}

const valueNameOf = /* @__PURE__ */ cached((key) => key.slice(VALUE_PREFIX.length))

/**
 * Makes the attribute `key` non-enumerable, so that it doesn't fall through to the DOM. When Vue
 * updates it, the setter stores the value on the host and triggers `ref`.
 */
function hideAttribute(attrs: Values, key: string, ref: ShallowRef<Host & Values>): void {
  const host = ref.value
  const name = valueNameOf(key)
  host[name] = attrs[key]
  Object.defineProperty(attrs, key, {
    enumerable: false,
    get: () => host[name],
    set(value: unknown) {
      if (Object.is(host[name], value)) return
      host[name] = value
      triggerRef(ref)
    },
  })
}

/**
 * Creates the instance's host, and moves the site's values there. Vue has put them in `attrs`,
 * because the child doesn't declare them.
 */
export function takeValues(instance: Vue3Instance): ShallowRef<Host & Values> {
  const host = shallowRef(new InstanceHost(instance) as unknown as Host & Values)
  for (const key in instance.attrs)
    if (key.startsWith(VALUE_PREFIX)) hideAttribute(instance.attrs, key, host)
  return (instance.asrHost = host)
}

export const hostOf = (vm: { $: Vue3Instance }): Host => vm.$.asrHost!.value
