// Use sites on Vue 2. A use site is a function that the parent calls at each render, as in
// `<child v-bind="bindChild$ab12()">`. It returns the bindings that the child declares as props,
// and an `is` that replaces the child with a derived constructor (derive.ts) or a relay (relay.ts).
import { listMembers, valueOf } from '../members'
import type { Container } from '../reactivity'
import type { Bindings, Host, Values } from '../types'
import { camelize, resolveChild } from './names'
import { createPlanner } from './plan'
import type { Plan } from './plan'
import { relay } from './relay'
import { createRenderer } from './render'
import type { Vue2Instance } from './types'
import { hostFor, VALUES_KEY } from './values'
import { getCurrentInstance } from '../vue'

/**
 * The `this` of a call of a use site: a component, the variables of its `<script setup>`, or the
 * methods of a functional template.
 */
type CallingInstance = Partial<Vue2Instance> | undefined

export type UseSiteFunction = (this: CallingInstance, ...args: never[]) => Container

const renderingInstance = (): Vue2Instance | undefined => getCurrentInstance()?.proxy as never

/**
 * Returns the component whose template contains the tag, or undefined if that is unknown. It isn't
 * always the rendering instance, because a scoped slot runs during another component's render.
 */
function parentInstanceOf(caller: CallingInstance): Vue2Instance | undefined {
  if (caller?.$options) return caller as Vue2Instance
  const vm = renderingInstance()
  return caller && vm?._setupProxy === caller ? vm : undefined
}

function propsOf({ fed, Derived }: Plan, owner: Vue2Instance, values?: Values): Container {
  const props: Container = {}
  if (Derived) props.is = Derived
  if (Derived && values) props[VALUES_KEY] = values
  if (!fed.length) return props
  const host = hostFor(owner, values)
  for (const member of fed) props[camelize(member.name)] = valueOf(member, owner, host)
  return props
}

function createSite(bindings: Bindings, canAddProps: boolean): UseSiteFunction {
  const members = listMembers(bindings)
  const planFor = createPlanner(bindings, members)
  const renderChild = createRenderer(bindings, members, planFor)

  /** The fast path: returns the object for `v-bind`, or undefined if the child needs a relay. */
  function withoutRelay(
    caller: CallingInstance,
    child: unknown,
    values?: Values,
  ): Container | undefined {
    const owner = parentInstanceOf(caller)
    // Any instance can turn options into a constructor, but only the owner can resolve a tag name.
    const vm = owner ?? (typeof child === 'string' ? undefined : renderingInstance())
    const Child = vm && resolveChild(child, vm.$options)
    if (!Child || !('options' in Child)) return undefined
    const plan = planFor(Child, values)
    const addsProps = values || plan.fed.length
    if (plan.needsRelay || (addsProps && !(canAddProps && owner))) return undefined
    return propsOf(plan, vm, values)
  }

  // Development always uses the relay, which gives the warnings and lets Test Utils stub the child.
  const site = (caller: CallingInstance, child: unknown, values?: Values): Container =>
    (process.env.NODE_ENV === 'production' && withoutRelay(caller, child, values)) || {
      is: child ? relay(renderChild(child, values)) : undefined,
    }

  const { tag } = bindings
  if (tag) {
    return function (values?: Values) {
      return site(this, tag, values)
    }
  }
  return function (child: unknown, values?: Values) {
    return site(this, child, values)
  }
}

/**
 * Creates the use site for a tag that binds at run time. The site takes `(values)`, or
 * `(child, values)` if `bindings` has no `tag`.
 */
export const bind = (bindings: Bindings): UseSiteFunction => createSite(bindings, true)

/**
 * Like `bind`, for a tag that can take only the `is` from the site: in JSX, or when the tag has its
 * own `v-bind` object.
 */
export const bindIs = (bindings: Bindings): UseSiteFunction => createSite(bindings, false)

/**
 * Gives a native field or an event binding in JSX access to the stores. JSX may have no `this`, so
 * the component is taken from the `context` of a throwaway VNode.
 */
export const withStores = <Element>(
  createElement: (tag: string) => { context: Vue2Instance },
  create: (host: Host) => Element,
): Element => create(createElement('i').context)
