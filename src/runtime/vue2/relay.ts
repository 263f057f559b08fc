import type { Render, RenderContext, TagData } from './types'

// Vue would apply the tag's `v-model` to the relay. These names catch that, and `tagData` drops them.
const RELAY_MODEL = { prop: 'asr', event: 'asr' }

function tagData({ data }: RenderContext): TagData {
  const own = { ...data, is: undefined, attrs: { ...data.attrs }, on: { ...data.on } }
  if (data.model) {
    delete own.attrs.asr
    delete own.on.asr
  }
  return own
}

/**
 * A functional component for one render of one tag, so `render` can close over that tag's values.
 * Vue replaces it with what it renders: no instance stands in between. It has the shape of a
 * constructor, which spares Vue making one.
 */
export function relay(render: Render): object {
  const options = {
    functional: true,
    model: RELAY_MODEL,
    render(_: unknown, context: RenderContext) {
      const vnode = render(context.parent, tagData(context), context.children)
      // Test Utils and the devtools know a functional child by the options on its VNode.
      if (process.env.NODE_ENV !== 'production') Object.assign(options, [vnode].flat()[0].fnOptions)
      return vnode
    },
  }
  return Object.assign(() => {}, { cid: -1, options })
}
