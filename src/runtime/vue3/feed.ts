import { boundTo } from '../members'
import type { Container } from '../reactivity'
import type { Host, Member, Method, Values } from '../types'
import { piniaOf, storeOf } from './instance'
import type { Vue3Instance } from './instance'
import { updateListener } from './props'

/** The listener for what is no model. Without one, `defineModel` would keep a write to itself. */
export const ignoreUpdate = (): void => {}

export const hostFor = (owner: Vue3Instance, values: Values | undefined): Host => ({
  $store: storeOf(owner),
  $pinia: piniaOf(owner),
  ...values,
})

/** Adds `fed` to `props`. */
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

/** The props in which Vue tells a child of its models' modifiers. */
export function feedModifiers(props: Container, fed: Member[]): void {
  for (const { name, set } of fed)
    if (set?.modifiers)
      props[`${name.replace(/^model-?value$/i, 'model')}Modifiers`] = set.modifiers
}
