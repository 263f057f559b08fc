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
  /** Stands in for the child, if there are others. */
  Derived?: Constructor
  /** Whether only a relay can bind it: `v-bind` adds no listener. */
  needsRelay?: boolean
}

/** `Real` is what `Child` stands for, if that is a unit test's stub. */
export type PlanFor = (Child: Constructor, values?: Values, Real?: Constructor) => Plan

/** Sorts a site's members, once for each child, into its props and the rest. */
export function createPlanner(bindings: Bindings, members: Member[]): PlanFor {
  const plans = new WeakMap<object, Plan>()

  function createPlan(Child: Constructor, hasValues: boolean, Real: Constructor): Plan {
    const { functional, props } = Child.options
    if (functional) {
      // It would drop a prop that it doesn't list.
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
    // A hot reload keeps the constructor and gives it a new prototype.
    const key = process.env.NODE_ENV !== 'production' ? Child.prototype : Child
    let plan = plans.get(key)
    if (!plan) plans.set(key, (plan = createPlan(Child, !!values, Real)))
    return plan
  }
}
