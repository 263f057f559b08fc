// The `this` of a bound instance's members: the store, and its site's values.
import { shallowRef, triggerRef } from 'vue'
import type { ShallowRef } from 'vue'
import { cached } from '../remember'
import type { Host, Store, Values } from '../types'
import { storeOf } from './instance'
import type { Instance } from './instance'
import { VALUE_PREFIX } from './mark'
import type { Mark } from './mark'

class InstanceHost implements Host {
  constructor(private readonly $: Instance) {}

  get $store(): Store {
    return storeOf(this.$)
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

const createHost = (instance: Instance): ShallowRef<Host & Values> =>
  shallowRef(new InstanceHost(instance) as unknown as Host & Values)

/** Turns the site's values, which Vue took for attributes, into hidden and reactive ones. Once. */
export function takeValues(instance: Instance, mark: Mark): Instance['asrHost'] {
  if (instance.asrHost !== undefined) return instance.asrHost
  const check = mark.check.bind(instance)
  instance.bu = instance.bu ? [...instance.bu, check] : [check]
  // In a `<script setup>`, `this.$store` misses the mock of Test Utils, which a host finds.
  let host = process.env.NODE_ENV !== 'production' ? createHost(instance) : null
  for (const key in instance.attrs)
    if (key.startsWith(VALUE_PREFIX)) hide(instance.attrs, key, (host ??= createHost(instance)))
  return (instance.asrHost = host)
}
