// The `this` of a bound instance's members: the store, and its site's values.
import { shallowRef, triggerRef } from 'vue'
import type { ShallowRef } from 'vue'
import type { Bindings, Host, Store, Values } from '../types'
import { storeOf } from './instance'
import type { Instance } from './instance'
import { remountIfRebound, VALUE_PREFIX } from './mark'

class InstanceHost implements Host {
  constructor(private readonly $: Instance) {}

  get $store(): Store {
    return storeOf(this.$)
  }
}

const HOLDER = Symbol()

interface Attributes {
  [HOLDER]: { plain: Values; ref: ShallowRef<Host & Values> }
}

/** By an attribute, its value's name and its accessors. Shared ones keep `attrs` a fast object. */
const known = /* @__PURE__ */ new Map<string, [string, PropertyDescriptor]>()

function describe(key: string): [string, PropertyDescriptor] {
  const name = key.slice(VALUE_PREFIX.length)
  const descriptor: PropertyDescriptor & ThisType<Attributes> = {
    configurable: true,
    get() {
      return this[HOLDER].plain[name]
    },
    set(value: unknown) {
      const { plain, ref } = this[HOLDER]
      if (Object.is(plain[name], value)) return
      plain[name] = value
      triggerRef(ref)
    },
  }
  known.set(key, [name, descriptor])
  return [name, descriptor]
}

/** Turns the site's values, which Vue took for attributes, into hidden and reactive ones. Once. */
export function takeValues(instance: Instance, bindings: Bindings): Instance['asrHost'] {
  if (instance.asrHost !== undefined) return instance.asrHost
  const checkSite = (): void => remountIfRebound(instance.vnode, bindings)
  instance.bu = instance.bu ? [...instance.bu, checkSite] : [checkSite]
  const { attrs } = instance
  const keys = Object.keys(attrs).filter((key) => key.startsWith(VALUE_PREFIX))
  // In a `<script setup>`, `this.$store` misses the mock of Test Utils, which a host finds.
  if (!keys.length && process.env.NODE_ENV === 'production') return (instance.asrHost = null)

  const plain = new InstanceHost(instance) as unknown as Host & Values
  const ref = shallowRef(plain)
  // Deleting the last key of an object undoes its addition, and redefining one would not.
  for (const key of keys.reverse()) {
    plain[(known.get(key) ?? describe(key))[0]] = attrs[key]
    delete attrs[key]
  }
  Object.defineProperty(attrs, HOLDER, { value: { plain, ref } })
  for (const key of keys) Object.defineProperty(attrs, key, known.get(key)![1])
  return (instance.asrHost = ref)
}
