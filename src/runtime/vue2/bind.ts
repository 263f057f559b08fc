import { getCurrentInstance } from 'vue'
import { logBindings, warnNoComponent } from '../dev'
import { listMembers, throughHost } from '../members'
import type { Bindings, Host, Member, Values } from '../types'
import { deriveAsync, deriveStateful } from './derive'
import { feed } from './feed'
import { addHook } from './hooks'
import { camelize, findComponent } from './names'
import { relay } from './relay'
import type { AsyncFactory, Constructor, Instance, Options, Render } from './types'
import { attachValues, hostOf } from './values'

/** How one use site binds one child. */
interface Plan {
  /** The members that the child takes as props. */
  fed: Member[]
  /** Stands in for the child, if there are others. */
  Derived?: Constructor
}

/** Returns what stands in for the tag's child, as its `is`. */
type Site = (this: Partial<Instance> | undefined, ...args: never[]) => unknown

/** The child's constructor, or its factory while an async child is loading. */
function resolve(
  child: unknown,
  { components, _base }: Options,
): Constructor | AsyncFactory | undefined {
  const found = typeof child === 'string' ? findComponent(components, child) : child
  if (!found) return undefined
  return typeof found === 'object' ? _base.extend(found) : (found as Constructor)
}

function createBinder(bindings: Bindings) {
  const members = listMembers(bindings)
  const plans = new WeakMap<object, Plan>()

  function createPlan(Child: Constructor, hasValues: boolean, Real: Constructor): Plan {
    const { functional, props } = Child.options
    const fed = members.filter(
      ({ name }) =>
        functional || [Child, Real].some(({ options }) => options.props?.[camelize(name)]),
    )
    const rest = members.filter((member) => !fed.includes(member))
    if (rest.length)
      return {
        fed,
        Derived: deriveStateful(Child, hasValues ? throughHost(rest, hostOf) : rest, bindings),
      }
    // A functional child would drop a prop that it doesn't list.
    const unlisted = fed
      .map(({ name }) => name)
      .filter((name) => functional && props && !props[camelize(name)])
    return { fed, Derived: unlisted.length ? Child.extend({ props: unlisted }) : undefined }
  }

  /** `Real` is what `Child` stands for, if that is a unit test's stub. */
  function planFor(Child: Constructor, values?: Values, Real: Constructor = Child): Plan {
    // A hot reload keeps the constructor and gives it a new prototype.
    const key = process.env.NODE_ENV !== 'production' ? Child.prototype : Child
    let plan = plans.get(key)
    if (!plan) plans.set(key, (plan = createPlan(Child, !!values, Real)))
    return plan
  }

  const renderChild =
    (child: unknown, values?: Values): Render =>
    (parent, data, children) => {
      const found = resolve(child, parent.$options)
      if (!found) {
        if (process.env.NODE_ENV !== 'production') warnNoComponent(bindings, String(child))
        return parent.$createElement(child, data, children)
      }
      if (!('options' in found)) return renderAsync(found, values)(parent, data, children)

      let Child = found
      if (process.env.NODE_ENV !== 'production' && !Child.options.functional) {
        // Test Utils swaps a child for its stub when a VNode is made.
        Child = parent.$createElement(child).componentOptions!.Ctor
      }
      const { fed, Derived } = planFor(Child, values, found)
      const host: Host = { $store: parent.$store, ...values }
      feed(data, fed, parent, host, Child.options, bindings)

      const vnode = parent.$createElement(child, { ...data, is: Derived }, children)
      if (values && Derived && !Child.options.functional) attachValues(vnode, values)
      if (process.env.NODE_ENV !== 'production' && bindings.debug) {
        addHook([vnode].flat()[0], 'create', () => logBindings(bindings, members, host))
      }
      return vnode
    }

  const renderAsync =
    (factory: AsyncFactory, values?: Values): Render =>
    (parent, data, children) => {
      // This starts the loading, after which Vue renders the parent again.
      if (!factory.resolved) parent.$createElement(factory)
      if (factory.resolved) {
        const vnode = renderChild(factory.resolved, values)(parent, data, children)
        // With its factory, a VNode may take over the server's markup from the placeholder.
        return Object.assign(vnode, { asyncFactory: factory })
      }
      const placeholder = parent.$createElement(factory, data, children)
      // A server renders no parent again: it calls the placeholder's factory itself.
      if (parent.$isServer) {
        placeholder.asyncFactory = deriveAsync(factory, (child) =>
          relay(renderChild(child, values)),
        )
      }
      return placeholder
    }

  return { planFor, renderChild }
}

/**
 * Makes a use site. The tag keeps its name, and the site gives it an `is`: a constructor that is
 * derived from the child's, behind a relay where there are props to add.
 */
export function bind(bindings: Bindings): Site {
  const { planFor, renderChild } = createBinder(bindings)

  function site(owner: Options | undefined, child: unknown, values?: Values): unknown {
    // In development, Test Utils has yet to put in its stubs.
    if (process.env.NODE_ENV === 'production' && owner && !values) {
      const Child = resolve(child, owner)
      const plan = Child && 'options' in Child ? planFor(Child) : undefined
      if (plan && !plan.fed.length) return plan.Derived
    }
    return child ? relay(renderChild(child, values)) : undefined
  }

  const { tag } = bindings
  if (tag) {
    return function (values?: Values) {
      return site(this?.$options, tag, values)
    }
  }
  return function (child: unknown, values?: Values) {
    // Any instance can make a constructor, but only the owner can look a name up.
    const vm = typeof child === 'string' ? this : (getCurrentInstance()?.proxy as never)
    return site(vm?.$options, child, values)
  }
}

/** A use site that has no values, for a child that is there and takes none of the names as a prop. */
export function bindMembers(bindings: Bindings): Site {
  if (process.env.NODE_ENV !== 'production') return bind(bindings)
  const members = listMembers(bindings)
  const derived = new WeakMap<object, Constructor>()
  return function (given?: unknown) {
    const owner = given ? (getCurrentInstance()!.proxy as unknown as Instance) : this!
    const Child = resolve(given ?? bindings.tag, owner.$options!) as Constructor
    if (!derived.has(Child)) derived.set(Child, deriveStateful(Child, members, bindings))
    return derived.get(Child)
  }
}

/** Binds the page that a `<router-view>` shows: Vue Router 3 has no slot to do that in. */
export function bindRoute(bindings: Bindings): Site {
  const { renderChild } = createBinder(bindings)
  return (values?: Values) =>
    relay((parent, data, children) => {
      const vnode = parent.$createElement(bindings.tag, data, children)
      if (!vnode.componentOptions) return vnode
      const { Ctor, propsData, listeners } = vnode.componentOptions
      const pageData = {
        ...vnode.data,
        attrs: { ...vnode.data?.attrs },
        props: propsData,
        on: { ...listeners },
      }
      return renderChild(Ctor, values)(parent, { ...pageData, nativeOn: vnode.data?.on }, children)
    })
}
