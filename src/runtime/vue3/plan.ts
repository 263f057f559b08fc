import { toRaw } from 'vue'
import { warnNoComponent } from '../dev'
import type { Container } from '../reactivity'
import { isOnServer } from '../server'
import type { Bindings, Member } from '../types'
import { asAsync } from './async'
import { hotRevision, inspectChild, inspectProps, warnWithoutMembers } from './dev'
import { feed, feedModifiers, hostFor, ignoreUpdate } from './feed'
import { hasOptionsApi } from './instance'
import type { Vue3Options } from './instance'
import { asMembers } from './members'
import type { SiteProps } from './members'
import { declareOnMount, declareOnServer, declaresProp } from './props'
import type { PropsFor } from './props'

/** How one use site binds one child. */
interface Plan {
  /** The members that the child takes as props. */
  fed: Member[]
  /** Returns the props that mark the instance, if some members aren't declared as props. */
  mark?: SiteProps
  /** The VNode hook that turns the `undeclared` names into props. */
  onMount?: ReturnType<typeof declareOnMount>
  /** The names that are passed to a functional child although its `props` option lacks them. */
  undeclared?: string[]
}

/**
 * Returns a component's options, also for a class component or a constructor of Vue's migration
 * build.
 */
function definitionOf(given: { __vccOpts?: object; cid?: number; options?: object }): Vue3Options {
  return toRaw(given.__vccOpts ?? (given.cid ? given.options : given))!
}

/**
 * Returns the function that computes a site's props for a child. It splits the members into the
 * child's props and the rest, and caches that plan for each child.
 */
export function createPlanner(bindings: Bindings, members: Member[]): PropsFor {
  const plans = new WeakMap<object, Plan>()

  function createPlan(child: Vue3Options, hasValues: boolean): Plan {
    const rest = members.filter(({ name }) => !declaresProp(child, name))
    const fed = members.filter((member) => !rest.includes(member))
    if (process.env.NODE_ENV !== 'production') inspectChild(bindings, members, child)
    if (!rest.length) return { fed }
    if (typeof child === 'function') {
      if (!(child as Vue3Options).props) return { fed: members }
      const names = rest.map(({ name }) => name)
      return { fed: members, undeclared: names, onMount: declareOnMount(names) }
    }
    const canHaveMembers = hasOptionsApi() && !child.__vapor
    if (child.__asyncLoader) {
      return canHaveMembers ? { fed, mark: asAsync(bindings, propsFor) } : { fed: members }
    }
    const forwarding = bindings.forward?.(child as never, rest)
    if (forwarding) fed.push(forwarding.fed)
    if (canHaveMembers) return { fed, mark: asMembers(bindings, rest, hasValues) }
    if (process.env.NODE_ENV !== 'production' && fed.length < members.length)
      warnWithoutMembers(bindings, child)
    return { fed }
  }

  const propsFor: PropsFor = (given, owner, values) => {
    if (Object(given) !== given) {
      if (process.env.NODE_ENV !== 'production' && typeof given === 'string') {
        warnNoComponent(bindings, given)
      }
      return {}
    }
    const child = definitionOf(given as object)
    const key = (process.env.NODE_ENV !== 'production' && hotRevision(child)) || child
    let plan = plans.get(key)
    if (!plan) plans.set(key, (plan = createPlan(child, !!values)))

    const { fed, mark, onMount, undeclared } = plan
    const props: Container = mark?.(owner, values) ?? {}
    if (onMount) props.onVnodeBeforeMount = onMount
    const ignore = child.emits || child.__asyncLoader ? ignoreUpdate : undefined
    if (fed.length) feed(props, fed, owner, values, ignore)
    feedModifiers(props, fed)
    if (process.env.NODE_ENV !== 'production' && !(mark && child.__asyncLoader)) {
      inspectProps(props, { bindings, members, fed, owner, host: hostFor(owner, values) })
    }
    if (undeclared && isOnServer(owner.appContext)) declareOnServer(child, undeclared, props)
    return props
  }

  return propsFor
}
