// Use sites. The tag keeps its name, and a site returns what `v-bind` adds to it: props, and as
// its `is` a constructor that is derived from the child's.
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

/** A component, the variables of its `<script setup>`, or the methods of a functional template. */
type CallingInstance = Partial<Vue2Instance> | undefined

export type UseSiteFunction = (this: CallingInstance, ...args: never[]) => Container

const rendering = (): Vue2Instance | undefined => getCurrentInstance()?.proxy as never

/** The component that wrote the tag, if it can be told. In a scoped slot, another is rendering. */
function parentInstanceOf(caller: CallingInstance): Vue2Instance | undefined {
  if (caller?.$options) return caller as Vue2Instance
  const vm = rendering()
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

  function withoutRelay(
    caller: CallingInstance,
    child: unknown,
    values?: Values,
  ): Container | undefined {
    const owner = parentInstanceOf(caller)
    // Any instance can make a constructor, but only the owner can look a name up.
    const vm = owner ?? (typeof child === 'string' ? undefined : rendering())
    const Child = vm && resolveChild(child, vm.$options)
    if (!Child || !('options' in Child)) return undefined
    const plan = planFor(Child, values)
    const addsProps = values || plan.fed.length
    if (plan.needsRelay || (addsProps && !(canAddProps && owner))) return undefined
    return propsOf(plan, vm, values)
  }

  // In development the relay gives the warnings, and lets Test Utils put in its stubs first.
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

/** For a child that only the running app knows. Without a `tag`, it is given before the values. */
export const bind = (bindings: Bindings): UseSiteFunction => createSite(bindings, true)

/** The same where only the `is` can be applied: in JSX, and beside the tag's own `v-bind`. */
export const bindIs = (bindings: Bindings): UseSiteFunction => createSite(bindings, false)

/** For a field or an event in JSX. A VNode knows the component that it was made for. */
export const withStores = <Element>(
  createElement: (tag: string) => { context: Vue2Instance },
  create: (host: Host) => Element,
): Element => create(createElement('i').context)
