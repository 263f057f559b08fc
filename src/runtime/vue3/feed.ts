// To "feed" a binding is to pass it to the child as a prop, instead of adding it as a member.
import { boundTo } from '../members'
import type { Container } from '../reactivity'
import type { Host, Member, Method, Values } from '../types'
import { piniaOf, storeOf } from './instance'
import type { Vue3Instance } from './instance'
import { updateListener } from './props'

/**
 * The `update:` listener for a binding that is no model. Without a listener, the child's
 * `defineModel` would keep the written value locally.
 */
export const ignoreUpdate = (): void => {}

export const hostFor = (owner: Vue3Instance, values: Values | undefined): Host => ({
  $store: storeOf(owner),
  $pinia: piniaOf(owner),
  ...values,
})

/**
 * Adds the value of each member in `fed` to `props`, and an `update:` listener for each model.
 * `ignore` is the listener for values that are no models.
 */
export function feed(
  props: Container,
  fed: Member[],
  owner: Vue3Instance,
  values: Values | undefined,
  ignore?: Method,
): void {
  const host = hostFor(owner, values)
  for (const { name, get, set, method } of fed) {
    props[name] = get ? get.call(host, host) : boundTo(method!, owner, host)
    if (set) props[updateListener(name)] = boundTo(set, owner, host)
    else if (get && ignore) props[updateListener(name)] = ignore
  }
}

/**
 * Adds each model's modifiers to `props` as `v-model` does: `titleModifiers` for `title`, and
 * `modelModifiers` for `modelValue`.
 */
export function feedModifiers(props: Container, fed: Member[]): void {
  for (const { name, set } of fed)
    if (set?.modifiers)
      props[`${name.replace(/^model-?value$/i, 'model')}Modifiers`] = set.modifiers
}
