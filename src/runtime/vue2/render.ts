import { logBindings, warnNoComponent } from '../dev'
import type { Bindings, Member, Values } from '../types'
import { deriveAsync } from './derive'
import { feed } from './feed'
import { resolveChild } from './names'
import type { PlanFor } from './plan'
import { relay } from './relay'
import type { AsyncFactory, Render, VNode } from './types'
import { hostFor, VALUES_KEY } from './values'

function whenCreated(vnode: VNode, work: () => void): void {
  const hooks = ((vnode.data ??= {}).hook ??= {})
  const { create } = hooks
  hooks.create = (...args) => (create?.(...args), work())
}

/**
 * Returns a function that creates the render function of a site's relay for a given child. That
 * render function adds the bindings to the tag's VNode data, and creates the child's VNode.
 */
export function createRenderer(
  bindings: Bindings,
  members: Member[],
  planFor: PlanFor,
): (child: unknown, values?: Values) => Render {
  const renderChild =
    (child: unknown, values?: Values): Render =>
    (parent, data, children) => {
      const found = resolveChild(child, parent.$options)
      if (!found) {
        if (process.env.NODE_ENV !== 'production') warnNoComponent(bindings, String(child))
        return parent.$createElement(child, data, children)
      }
      if (!('options' in found)) return renderAsync(found, values)(parent, data, children)

      let Child = found
      if (process.env.NODE_ENV !== 'production' && !Child.options.functional) {
        // Test Utils swaps a child for its stub when a VNode is created, so a throwaway VNode shows
        // which constructor will be used.
        Child = parent.$createElement(child).componentOptions!.Ctor
      }
      const { fed, Derived } = planFor(Child, values, found)
      const host = hostFor(parent, values)
      feed(data, fed, parent, host, Child.options, bindings)

      data.is = Derived
      if (values && !Child.options.functional) data[VALUES_KEY] = values
      const vnode = parent.$createElement(child, data, children)
      if (process.env.NODE_ENV !== 'production' && bindings.debug) {
        whenCreated([vnode].flat()[0], () => logBindings(bindings, members, host))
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
        // Hydration needs `asyncFactory` to let this VNode take over the placeholder's markup.
        return Object.assign(vnode, { asyncFactory: factory })
      }
      const placeholder = parent.$createElement(factory, data, children)
      // A server never renders the parent again, and calls the placeholder's factory instead. So
      // that factory has to resolve to a bound child.
      if (parent.$isServer) {
        placeholder.asyncFactory = deriveAsync(factory, (child) =>
          relay(renderChild(child, values)),
        )
      }
      return placeholder
    }

  return renderChild
}
