import { mergeProps } from 'vue'
import type { Bindings, Values } from '../types'
import { takeValues, withValues } from './host'
import type { Vue3Options } from './instance'
import { claim, createMark, markedProps } from './mark'
import type { SiteProps } from './members'
import { withoutOurs } from './props'
import type { PropsFor } from './props'

/** Lets Vue's own wrapper load and hydrate the child, then binds what that wrapper renders. */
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
      const own = withoutOurs(vnode.props, withValues(markedProps(mark, wrapper), values))
      // Until then it renders the loading or the error component.
      const isLoaded = vnode.type === (wrapper.type as Vue3Options).__asyncResolved
      vnode.props = isLoaded ? mergeProps(propsFor(vnode.type, wrapper, values), own) : own
      return vnode
    }
    return options
  })
  return (owner, values) => withValues(markedProps(mark, owner), values)
}
