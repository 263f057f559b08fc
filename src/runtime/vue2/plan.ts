import { warnOfDeadBindings } from '../dead-bindings'
import { throughHost } from '../members'
import type { Bindings, Member, Values } from '../types'
import { deriveStateful } from './derive'
import { camelize } from './names'
import type { Constructor } from './types'
import { hostOf, watchValues } from './values'

/** How one use site binds one child. */
export interface Plan {
  /** The members that the child takes as props. */
  fed: Member[]
  /** The constructor to render instead of the child's, if some members aren't declared as props. */
  Derived?: Constructor
  /**
   * Whether the child needs a relay: it is functional, or needs a listener, which `v-bind` can't
   * add.
   */
  needsRelay?: boolean
}

/**
 * Returns the plan for `Child`. If `Child` is a unit test's stub, `Real` is the stubbed component.
 */
export type PlanFor = (Child: Constructor, values?: Values, Real?: Constructor) => Plan

/**
 * Returns a function that splits a site's members into the child's props and the rest. The result
 * is cached for each child.
 */
export function createPlanner(bindings: Bindings, members: Member[]): PlanFor {
  const plans = new WeakMap<object, Plan>()

  function createPlan(Child: Constructor, hasValues: boolean, Real: Constructor): Plan {
    const { functional, props } = Child.options
    if (functional) {
      // A functional component with a `props` option gets only the props listed there, so the
      // missing names are added.
      const unlisted = members
        .map(({ name }) => name)
        .filter((name) => props && !props[camelize(name)])
      const Derived = unlisted.length ? Child.extend({ props: unlisted }) : undefined
      return { fed: members, Derived, needsRelay: true }
    }

    const fed = members.filter(({ name }) =>
      [Child, Real].some(({ options }) => options.props?.[camelize(name)]),
    )
    if (process.env.NODE_ENV !== 'production') {
      const { options } = Real
      const facts = { options, props: Object.keys(options.props ?? {}) }
      warnOfDeadBindings(bindings, members, { ...facts, modelProp: options.model?.prop ?? 'value' })
    }
    const undeclared = members.filter((member) => !fed.includes(member))
    const forwarding = bindings.forward?.(Real.options as never, undeclared)
    if (forwarding) fed.push(forwarding.fed)
    const rest = forwarding?.members ?? undeclared
    const needsRelay = fed.some(({ set }) => set)
    if (!rest.length) return { fed, needsRelay }
    const Derived = deriveStateful(Child, hasValues ? throughHost(rest, hostOf) : rest, bindings)
    if (hasValues) watchValues(Derived)
    return { fed, Derived, needsRelay }
  }

  return (Child, values, Real = Child) => {
    // A hot reload keeps the constructor but replaces its prototype, which invalidates this key.
    const key = process.env.NODE_ENV !== 'production' ? Child.prototype : Child
    let plan = plans.get(key)
    if (!plan) plans.set(key, (plan = createPlan(Child, !!values, Real)))
    return plan
  }
}
