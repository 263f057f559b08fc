import { toRaw } from 'vue'
import { warnNoComponent } from '../dev'
import type { Container } from '../reactivity'
import type { Bindings, Member } from '../types'
import { asyncMark } from './async'
import { hotRevision, inspectProps, warnWithoutMembers } from './dev'
import { feed, hostFor } from './feed'
import { hasOptionsApi } from './instance'
import type { Definition } from './instance'
import { markedProps } from './mark'
import type { Mark } from './mark'
import { membersMark } from './members'
import { declareOnMount, declaresProp } from './props'
import type { PropsFor } from './props'

/** How one use site binds one child. */
interface Plan {
  /** The members that the child takes as props. */
  fed: Member[]
  /** Gives an instance the others. */
  mark?: Mark
  onMount?: ReturnType<typeof declareOnMount>
}

/** Sorts a site's members, once for each child, into its props and the rest. */
export function createPlanner(bindings: Bindings, members: Member[]): PropsFor {
  const plans = new WeakMap<object, Plan>()

  function createPlan(child: Definition): Plan {
    const rest = members.filter(({ name }) => !declaresProp(child, name))
    const fed = members.filter((member) => !rest.includes(member))
    if (!rest.length) return { fed }
    if (typeof child === 'function') {
      const { props } = child as Definition
      return { fed: members, onMount: props && declareOnMount(rest.map(({ name }) => name)) }
    }
    const canHaveMembers = hasOptionsApi() && !child.__vapor
    if (child.__asyncLoader) {
      return canHaveMembers ? { fed, mark: asyncMark(bindings, propsFor) } : { fed: members }
    }
    if (canHaveMembers) return { fed, mark: membersMark(bindings, rest) }
    if (process.env.NODE_ENV !== 'production') warnWithoutMembers(bindings, child)
    return { fed }
  }

  const propsFor: PropsFor = (given, owner, values) => {
    if (Object(given) !== given) {
      if (process.env.NODE_ENV !== 'production' && typeof given === 'string') {
        warnNoComponent(bindings, given)
      }
      return {}
    }
    const child = toRaw((given as { __vccOpts?: object }).__vccOpts ?? given) as Definition
    const key = (process.env.NODE_ENV !== 'production' && hotRevision(child)) || child
    let plan = plans.get(key)
    if (!plan) plans.set(key, (plan = createPlan(child)))

    const { fed, mark, onMount } = plan
    const props: Container = mark ? markedProps(mark, owner, values) : {}
    if (onMount) props.onVnodeBeforeMount = onMount
    if (fed.length)
      feed(props, fed, owner, hostFor(owner, values), !!(child.emits ?? child.__asyncLoader))
    if (process.env.NODE_ENV !== 'production' && !(mark && child.__asyncLoader)) {
      inspectProps(props, { bindings, members, fed, owner, host: hostFor(owner, values) })
    }
    return props
  }

  return propsFor
}
