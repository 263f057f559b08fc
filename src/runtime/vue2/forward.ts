import type { Forwarding, Host, Member } from '../types'
import type { Vue2Options } from './types'

/** A wrapper hands `value` on with its attributes. A child that reads it as a member writes it as one too. */
export function forwardModel(child: Vue2Options, members: Member[]): Forwarding | undefined {
  const model = members.find(({ name, get }) => get && name === 'value')
  if (!model || !(child.inheritAttrs === false || String(child.render).includes('$attrs')))
    return undefined
  const { get, set } = model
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
