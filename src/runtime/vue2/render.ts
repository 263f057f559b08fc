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

/** Makes what a site's relay runs for one child. It has the tag's own data to add to. */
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
        // Test Utils swaps a child for its stub when a VNode is made.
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

  return renderChild
}
