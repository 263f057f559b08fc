import type { Render, RenderContext, TagData } from './types'

// Vue applies a tag's `v-model` to the relay before the child sees it. These dummy names receive
// that prop and listener, and `tagData` removes them.
const RELAY_MODEL = { prop: 'asr', event: 'asr' }

/** Returns a copy of the tag's VNode data that the site may add to. */
function tagData({ data }: RenderContext): TagData {
  const own = { ...data, is: undefined, attrs: { ...data.attrs }, on: { ...data.on } }
  if (data.model) {
    delete own.attrs.asr
    delete own.on.asr
  }
  return own
}

/**
 * Creates a relay: a functional component that is rendered instead of the child, so that `render`
 * can edit the tag's VNode data. A new one is made for each render of a tag, so `render` can close
 * over that tag's values. It adds no instance to the component tree, and it mimics a constructor so
 * that Vue doesn't have to create one.
 */
export function relay(render: Render): object {
  const options = {
    functional: true,
    model: RELAY_MODEL,
    render(_: unknown, context: RenderContext) {
      const vnode = render(context.parent, tagData(context), context.children)
      // Test Utils and the devtools identify a functional child by its VNode's `fnOptions`. Vue
      // overwrites those with the relay's options, so the child's are copied into them.
      if (process.env.NODE_ENV !== 'production') Object.assign(options, [vnode].flat()[0].fnOptions)
      return vnode
    },
  }
  return Object.assign(() => {}, { cid: -1, options })
}
