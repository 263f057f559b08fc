import type { Forwarding, Host, Member } from '../types'
import type { Vue2Options } from './types'

/**
 * Handles a binding called `value` on a wrapper, which is a child that forwards its attributes to
 * an inner component. The binding is then passed as `v-model` would pass it, as well as being a
 * member. Returns undefined for any other child.
 */
export function forwardModel(child: Vue2Options, members: Member[]): Forwarding | undefined {
  const model = members.find(({ name, get }) => get && name === 'value')
  if (!model || !(child.inheritAttrs === false || String(child.render).includes('$attrs')))
    return undefined
  const { get, set } = model
  // A child that reads `value` as a member also writes it as one, so its events are then ignored.
  let isMember = false
  function read(this: Host, host: Host): unknown {
    isMember = true
    return get!.call(this, host)
  }
  function write(this: Host, value: unknown): void {
    if (!isMember) set!.call(this, value)
  }
  return {
    members: members.map((each) => (each === model ? { ...model, get: read } : each)),
    fed: { ...model, set: set && write },
  }
}
