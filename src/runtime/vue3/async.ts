import { mergeProps } from 'vue'
import type { Bindings, Values } from '../types'
import { takeValues, withValues } from './host'
import type { Vue3Options } from './instance'
import { claim, createMark, markedProps } from './mark'
import type { SiteProps } from './members'
import { withoutSiteProps } from './props'
import type { PropsFor } from './props'

/**
 * Binds an async child. Vue's wrapper from `defineAsyncComponent` still loads and hydrates it. The
 * wrapper's render function is patched to bind the VNode that it returns.
 */
export function asAsync(bindings: Bindings, propsFor: PropsFor): SiteProps {
  const mark = createMark(bindings, (wrapper, options) => {
    if (!claim(wrapper, mark)) return options
    const host = takeValues(wrapper)
    const { render } = wrapper
    wrapper.render = (...args) => {
      const vnode = render(...args)
      if (!vnode) return vnode
      const values: Values = { ...host.value }
      delete values.$
      const own = withoutSiteProps(vnode.props, withValues(markedProps(mark, wrapper), values))
      // Until the child has loaded, the wrapper renders the loading or error component, which must
      // not be bound.
      const isLoaded = vnode.type === (wrapper.type as Vue3Options).__asyncResolved
      vnode.props = isLoaded ? mergeProps(propsFor(vnode.type, wrapper, values), own) : own
      return vnode
    }
    return options
  })
  return (owner, values) => withValues(markedProps(mark, owner), values)
}
