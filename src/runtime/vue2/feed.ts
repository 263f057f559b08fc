import { logBindings, warnOverridden } from '../dev'
import { ignoreWrite } from '../members'
import type { Member } from '../members'
import type { Bindings, Host } from '../types'
import { camelize, hyphenate } from './names'
import type { Options, VNode, VNodeData } from './types'

/** Adds `fed` to a tag's own props and listeners. `data.props` and `data.on` must be copies. */
export function feed(
  data: Required<Pick<VNodeData, 'props' | 'on'>> & VNodeData,
  fed: Member[],
  host: Host,
  { model }: Options,
  bindings: Bindings,
): void {
  for (const { name, get, set, method } of fed) {
    const prop = camelize(name)
    const attribute = hyphenate(name)
    if (data.attrs && (prop in data.attrs || attribute in data.attrs)) {
      if (process.env.NODE_ENV !== 'production') warnOverridden(bindings, name)
      continue
    }
    data.props[prop] = get ? get.call(host) : method!.bind(host)
    if (!get) continue

    const events = new Set([`update:${prop}`, `update:${attribute}`])
    if (set && prop === (model?.prop ?? 'value')) events.add(model?.event ?? 'input')
    let write = set?.bind(host)
    // A tag that listens to the event itself needs no model.
    if (process.env.NODE_ENV !== 'production' && ![...events].some((event) => data.on[event])) {
      write ??= ignoreWrite(name, bindings.binder)
    }
    if (!write) continue
    for (const event of events)
      data.on[event] = data.on[event] ? [write, data.on[event]].flat() : write
  }
}

export function logOnCreate(vnode: VNode, bindings: Bindings, members: Member[], host: Host): void {
  const hook = ((vnode.data ??= {}).hook ??= {})
  const { create } = hook
  hook.create = (...args: unknown[]) => {
    create?.(...args)
    logBindings(bindings, members, host)
  }
}
