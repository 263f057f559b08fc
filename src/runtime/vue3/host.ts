// The `this` of a bound instance's members: the store, and its site's values.
import { shallowRef, triggerRef } from 'vue'
import type { ShallowRef } from 'vue'
import type { Container } from '../reactivity'
import { cached } from '../remember'
import type { Host, Store, Values } from '../types'
import { piniaOf, storeOf } from './instance'
import type { Vue3Instance } from './instance'

/** A site's values travel as props. No user's prop starts with this. */
const VALUE_PREFIX = 'asr:'

const propNameOf = /* @__PURE__ */ cached((name) => VALUE_PREFIX + name)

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

/** Makes the attribute `key` a hidden one, which Vue's updates write through to `ref`. */
function hide(attrs: Values, key: string, ref: ShallowRef<Host & Values>): void {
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

/** Turns the site's values, which Vue took for attributes, into hidden and reactive ones. */
export function takeValues(instance: Vue3Instance): ShallowRef<Host & Values> {
  const host = shallowRef(new InstanceHost(instance) as unknown as Host & Values)
  for (const key in instance.attrs)
    if (key.startsWith(VALUE_PREFIX)) hide(instance.attrs, key, host)
  return (instance.asrHost = host)
}

export const hostOf = (vm: { $: Vue3Instance }): Host => vm.$.asrHost!.value
