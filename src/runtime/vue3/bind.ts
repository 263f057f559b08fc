import {
  camelize,
  cloneVNode,
  getCurrentInstance,
  h,
  isVNode,
  resolveDynamicComponent,
  toRaw,
} from 'vue'
import type { Component } from 'vue'
import { warnNoComponent } from '../dev'
import { listMembers } from '../members'
import type { Member } from '../members'
import type { Container } from '../reactivity'
import type { Bindings, Host, Values } from '../types'
import { trackerOf } from '../vuex-internals'
import { declaresProp, deriveAsync, deriveFunctional, deriveStateful } from './derive'
import type { Definition } from './derive'
import { hotRevision, inspectOnMount, warnWithoutOptionsApi } from './dev'

/** How one use site renders one child. */
interface Plan {
  type: Definition
  /** The members that the child takes as props. */
  fed: Member[]
  takesValues?: boolean
  revision?: unknown
}

const ignore = (): void => {}

type Site = (child?: unknown, values?: Values) => unknown

/**
 * Makes a use site: a function from the child to what `<component :is>` should render. That is a
 * derived definition, or a VNode when there are props to add, so no wrapper stands in between.
 * With `child`, the site finds the child itself, at render, and takes only the values.
 */
export function bind(bindings: Bindings & { child?: () => unknown }): Site {
  const members = listMembers(bindings)
  const plans = new WeakMap<object, Plan>()

  function planFor(given: object, valueNames: string[]): Plan {
    const child = toRaw((given as { __vccOpts?: object }).__vccOpts ?? given) as Definition
    if (typeof child === 'function') return { type: deriveFunctional(child, members), fed: members }
    if (child.__asyncLoader) {
      return { type: deriveAsync(child, valueNames, site), fed: [], takesValues: true }
    }
    const fed = members.filter(({ name }) => declaresProp(child, name))
    const rest = members.filter((member) => !fed.includes(member))
    if (!rest.length) return { type: child, fed }
    if (process.env.NODE_ENV !== 'production') warnWithoutOptionsApi(bindings)
    return { type: deriveStateful(child, rest, valueNames, bindings), fed, takesValues: true }
  }

  function site(given?: unknown, values?: Values): unknown {
    const vnode = isVNode(given) && given
    const child = vnode ? vnode.type : resolveDynamicComponent(given)
    if (Object(child) !== child) {
      if (process.env.NODE_ENV !== 'production' && typeof child === 'string') {
        warnNoComponent(bindings, child)
      }
      return given
    }

    let plan = plans.get(child as object)
    if (process.env.NODE_ENV !== 'production' && plan?.revision !== hotRevision(child as object)) {
      plan = undefined
    }
    if (!plan) {
      plans.set(child as object, (plan = planFor(child as object, Object.keys(values ?? {}))))
      if (process.env.NODE_ENV !== 'production') plan.revision = hotRevision(child as object)
    }

    let props: Container | undefined = plan.takesValues ? values : undefined
    if (
      plan.fed.length ||
      (process.env.NODE_ENV !== 'production' &&
        bindings.debug &&
        !(child as Definition).__asyncLoader)
    ) {
      const { $store } = getCurrentInstance()!.appContext.config.globalProperties
      const host = { $store, ...values } as Host
      if ($store) trackerOf($store)
      props = { ...props }
      for (const { name, get, set, method } of plan.fed) {
        props[name] = get ? get.call(host) : method!.bind(host)
        // Without a listener, `defineModel` would keep a write to itself.
        if (set || (get && plan.type.emits))
          props[`onUpdate:${camelize(name)}`] = set?.bind(host) ?? ignore
      }
      if (process.env.NODE_ENV !== 'production') {
        inspectOnMount(props, bindings, members, plan.fed, host)
      }
    }

    if (vnode) return Object.assign(cloneVNode(vnode, props), { type: plan.type })
    return props ? h(plan.type as Component, props) : plan.type
  }

  const { child } = bindings
  if (!child) return site
  // As in Vue's own render functions, the rows of a loop share one look-up.
  let found: unknown
  let foundFor: number | undefined
  return (values) => {
    const uid = getCurrentInstance()?.uid
    if (uid !== foundFor || typeof found !== 'object') found = child()
    foundFor = uid
    return site(found, values as Values)
  }
}
