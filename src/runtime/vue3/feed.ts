import { boundTo, valueOf } from '../members'
import type { Container } from '../reactivity'
import type { Host, Member, Values } from '../types'
import { storeOf } from './instance'
import type { Instance } from './instance'
import { updateListener } from './props'

const ignore = (): void => {}

export const hostFor = (owner: Instance, values: Values | undefined): Host => ({
  $store: storeOf(owner),
  ...values,
})

/** Adds `fed` to `props`. */
export function feed(
  props: Container,
  fed: Member[],
  owner: Instance,
  host: Host,
  childEmits: boolean,
): void {
  for (const member of fed) {
    const { name, get, set } = member
    props[name] = valueOf(member, owner, host)
    if (set) props[updateListener(name)] = boundTo(set, owner, host)
    // Without a listener, `defineModel` would keep a write to itself.
    else if (get && childEmits) props[updateListener(name)] = ignore
  }
}
