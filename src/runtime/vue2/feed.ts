import { warnOverridden } from '../dev'
import { ignoreWrite, valueOf } from '../members'
import type { Bindings, Host, Member } from '../types'
import { camelize, hyphenate } from './names'
import type { Vue2Options, TagData } from './types'

/**
 * Adds the members that the child takes as props (`fed`) to a tag's VNode data, with listeners for
 * their updates. A prop that the tag sets itself wins.
 */
export function feed(
  data: TagData,
  fed: Member[],
  owner: object,
  host: Host,
  { model }: Vue2Options,
  bindings: Bindings,
): void {
  const own = { ...data.attrs, ...data.props }
  for (const member of fed) {
    const { name, get, set } = member
    const prop = camelize(name)
    const attribute = hyphenate(name)
    const isModelProp = prop === (model?.prop ?? 'value')
    if ((isModelProp && data.model) || prop in own || attribute in own) {
      if (process.env.NODE_ENV !== 'production') warnOverridden(bindings, name)
      continue
    }
    data.attrs[name] = valueOf(member, owner, host)
    if (!get) continue

    const events = new Set([`update:${prop}`, `update:${attribute}`])
    if (set && isModelProp) events.add(model?.event ?? 'input')
    let write = set?.bind(host)
    // Development warns of a write to a binding that is no model, unless the tag handles the event.
    if (process.env.NODE_ENV !== 'production' && ![...events].some((event) => data.on[event])) {
      write ??= ignoreWrite(name, bindings.binder)
    }
    if (!write) continue
    for (const event of events)
      data.on[event] = data.on[event] ? [write, data.on[event]].flat() : write
  }
}
