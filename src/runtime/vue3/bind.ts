// Use sites on Vue 3. A use site is a function that the parent calls at each render, as in
// `<child v-bind="bindChild$ab12()">`. It returns extra props for the tag: the bindings that the
// child declares as props, and a mark (mark.ts) through which the instance gets the others.
import { cloneVNode, h, isVNode, mergeProps, resolveDynamicComponent } from 'vue'
import type { VNode } from 'vue'
import { listMembers } from '../members'
import type { Container } from '../reactivity'
import type { Bindings, Host, Values } from '../types'
import { hostFor } from './feed'
import { createGuesser } from './guess'
import { currentOwner } from './instance'
import { createPlanner } from './plan'

/**
 * Creates the use site for a tag in a template. The site takes `(values)`, or `(child, values)` if
 * `bindings` has no `tag`.
 */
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

/** Vue's patch flag that makes it compare all props, and not just those known to be dynamic. */
const FULL_PROPS = 16

/**
 * Creates the use site for a JSX element. The site takes the element's VNode and adds the props.
 */
export function bindElement(bindings: Bindings): (vnode: VNode, values?: Values) => VNode {
  const propsFor = createPlanner(bindings, listMembers(bindings))
  const site = (vnode: VNode, values?: Values): VNode => {
    const owner = currentOwner()
    // An element that is created outside a render, as for a dialog, has no app and no store yet.
    // `Later` binds it when it is rendered.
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

/**
 * Gives a native field or an event binding in JSX access to the stores. Outside a render there are
 * none yet, so the element is then created when it is rendered.
 */
export function withStores(create: (host: Host) => VNode): VNode {
  const owner = currentOwner()
  return owner ? create(hostFor(owner, undefined)) : h(() => withStores(create))
}
