// Binds the page that a `<router-view>`, `<nuxt-child>` or `<nuxt>` shows. Vue Router 3 has no slot
// in which the page could be bound, so its VNode is replaced after the router has created it.
import { listMembers } from '../members'
import type { Bindings, Values } from '../types'
import type { UseSiteFunction } from './bind'
import { createPlanner } from './plan'
import { relay } from './relay'
import { createRenderer } from './render'
import type { Vue2Instance, VNode } from './types'

export function bindRoute(bindings: Bindings): UseSiteFunction {
  const members = listMembers(bindings)
  const renderChild = createRenderer(bindings, members, createPlanner(bindings, members))

  function bindPage(vnode: VNode, parent: Vue2Instance, values?: Values): VNode {
    const { componentOptions: given, data } = vnode
    if (!given) return vnode
    const { Ctor, propsData, listeners, children } = given
    if (data?.routerView) {
      const own = { attrs: { ...data.attrs }, on: { ...listeners }, nativeOn: data.on }
      return renderChild(Ctor, values)(parent, { ...data, ...own, props: propsData }, children)
    }
    // Nuxt puts a `<transition>` and a `<keep-alive>` around the page.
    if (Ctor.options.abstract) {
      given.children = children?.map((child) => bindPage(child, parent, values))
    }
    return vnode
  }

  return (values?: Values) => ({
    is: relay((parent, data, children) => {
      const vnode = parent.$createElement(bindings.tag, data, children)
      const own = vnode.componentOptions?.Ctor.options
      if (!own || own.abstract || vnode.data!.routerView) return bindPage(vnode, parent, values)

      // `<nuxt>` is a stateful component that renders the page itself, so its render function is
      // wrapped through `inlineTemplate`.
      vnode.data!.asrBindPage = (rendered) => bindPage(rendered, parent, values)
      vnode.data!.inlineTemplate = {
        staticRenderFns: own.staticRenderFns,
        render(this: Vue2Instance, ...args: unknown[]) {
          return this.$vnode.data!.asrBindPage!(own.render!.apply(this, args) as VNode)
        },
      }
      // Unstable slots make `<nuxt>` render whenever its parent does, and so pick up new values.
      if (values) vnode.data!.scopedSlots = { ...vnode.data!.scopedSlots, $stable: false }
      return vnode
    }),
  })
}
