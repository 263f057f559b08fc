import type { VNode, VNodeHooks } from './types'

/** Runs `hook` after the one that the VNode has. */
export function addHook(
  vnode: VNode,
  name: keyof VNodeHooks,
  hook: (first: VNode, second: VNode) => void,
): void {
  const hooks = ((vnode.data ??= {}).hook ??= {})
  const before = hooks[name]
  hooks[name] = (first, second) => {
    before?.(first, second)
    hook(first, second)
  }
}
