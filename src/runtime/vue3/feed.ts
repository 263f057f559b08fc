import type { Container } from '../reactivity'
import { remembered } from '../remember'
import type { Host, Member, Method, Values } from '../types'
import { storeOf } from './instance'
import type { Instance } from './instance'
import { updateListener } from './props'

const ignore = (): void => {}

export const hostFor = (owner: Instance, values: Values | undefined): Host => ({
  $store: storeOf(owner),
  ...values,
})

/** Adds `fed` to `props`. A function is the same at each render, or the child would render too. */
export function feed(
  props: Container,
  fed: Member[],
  owner: Instance,
  host: Host,
  childEmits: boolean,
): void {
  const bound = (run: Method): Method =>
    remembered([owner, run, ...Object.values(host)], () => run.bind(host))
  for (const { name, get, set, method } of fed) {
    props[name] = get ? get.call(host, host) : bound(method!)
    if (set) props[updateListener(name)] = bound(set)
    // Without a listener, `defineModel` would keep a write to itself.
    else if (get && childEmits) props[updateListener(name)] = ignore
  }
}
