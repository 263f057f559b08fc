// Use sites whose child only the running app knows. The tag stays the child's own, and gains
// props: the bindings that the child declares, and a mark for the rest.
import { cloneVNode, h, isVNode, mergeProps, resolveDynamicComponent } from 'vue'
import type { VNode } from 'vue'
import { listMembers } from '../members'
import type { Container } from '../reactivity'
import type { Bindings, Host, Values } from '../types'
import { hostFor } from './feed'
import { createGuesser } from './guess'
import { currentOwner } from './instance'
import { createPlanner } from './plan'

/** For a template. Without a `tag`, the site is given the child before the values. */
export function bind(bindings: Bindings): (...args: never[]) => Container {
  const members = listMembers(bindings)
  const propsFor = createPlanner(bindings, members)
  const { tag } = bindings
  if (!tag) {
    return (given: unknown, values?: Values) =>
      propsFor(isVNode(given) ? given.type : resolveDynamicComponent(given), currentOwner(), values)
  }

  const guess = createGuesser(bindings, members, propsFor)
  return (values?: Values) => {
    const child = resolveDynamicComponent(tag)
    return child === tag ? guess(currentOwner(), values) : propsFor(child, currentOwner(), values)
  }
}

const FULL_PROPS = 16

/** For JSX, where the site is given the element. */
export function bindElement(bindings: Bindings): (vnode: VNode, values?: Values) => VNode {
  const propsFor = createPlanner(bindings, listMembers(bindings))
  const site = (vnode: VNode, values?: Values): VNode => {
    const owner = currentOwner()
    // Made outside a render, as for a dialog, it has no app and no store until it is shown.
    if (!owner) return h(Later, { vnode, values })
    vnode.props = mergeProps(propsFor(vnode.type, owner, values), vnode.props ?? {})
    if (vnode.patchFlag >= 0) vnode.patchFlag |= FULL_PROPS
    return vnode
  }
  const Later = ({ vnode, values }: { vnode: VNode; values?: Values }): VNode =>
    site(cloneVNode(vnode), values)
  Later.props = ['vnode', 'values']
  return site
}

/** For a field or an event in JSX. Outside a render there is no store until the element is shown. */
export function withStores(create: (host: Host) => VNode): VNode {
  const owner = currentOwner()
  return owner ? create(hostFor(owner, undefined)) : h(() => withStores(create))
}
