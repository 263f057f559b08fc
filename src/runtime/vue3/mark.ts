// Gives one instance of a child extra members, although all instances share one definition. The use
// site puts a "mark" on the tag's VNode. When Vue looks up the new instance's options in
// `appContext.optionsCache`, a patched `get` sees the mark and returns different options.
import { camelize, getCurrentInstance, queuePostFlushCb } from 'vue'
import type { VNode } from 'vue'
import type { MergedOptions } from '../members'
import type { Container } from '../reactivity'
import { warnOfVersions } from '../self-check'
import type { Bindings } from '../types'
import { hasOptionsApi } from './instance'
import type { Vue3Options, Vue3Instance } from './instance'

/** Takes the child's merged options, and returns the options that a marked instance should use. */
export type Adopt = (instance: Vue3Instance, options: MergedOptions) => MergedOptions

/**
 * A mark identifies the use site that a VNode came from. It is an `onVnodeBeforeUpdate` hook,
 * because Vue keeps VNode hooks out of the child's props and attributes.
 */
export interface Mark {
  (next: VNode, previous: VNode): void
  bindings: Bindings
  adopt: Adopt
  /**
   * A `beforeUpdate` hook for a marked instance, which notices when its next VNode has another mark
   * or none.
   */
  check(this: Vue3Instance): void
}

export function markOf({ props }: VNode): Mark | undefined {
  const hook = props?.onVnodeBeforeUpdate as Mark | Mark[] | undefined
  if (Array.isArray(hook)) return hook.find((each) => each.adopt)
  return hook?.adopt && hook
}

/**
 * Forces a remount if `vnode` doesn't have the `bindings` that its instance was created with. Vue
 * reuses an instance for another tag of the same child in the same position, as in a ternary in
 * JSX. An instance's members can't be swapped, so the VNode gets a new key and its parent renders
 * again.
 */
function remountIfRebound(vnode: VNode, bindings: Bindings | undefined): void {
  const parent = vnode.component?.parent
  if (!parent || markOf(vnode)?.bindings === bindings) return
  vnode.key = Symbol()
  queuePostFlushCb(() => void (parent.isUnmounted || parent.update()))
}

/**
 * Creates a mark. As a hook, it remounts an unbound instance that Vue reuses for the marked tag.
 */
export const createMark = (bindings: Bindings, adopt: Adopt): Mark =>
  Object.assign(
    (next: VNode, previous: VNode) =>
      void (next === previous || markOf(previous) || remountIfRebound(next, undefined)),
    {
      bindings,
      adopt,
      check(this: Vue3Instance) {
        remountIfRebound(this.vnode, bindings)
      },
    },
  )

/**
 * Records that `instance` is bound, and adds the mark's `check` hook. Returns false if that was
 * already done, because Vue looks up an instance's options more than once.
 */
export function claim(instance: Vue3Instance, mark: Mark): boolean {
  if (instance.asrIsBound) return false
  // This hook notices when Vue reuses the instance for another tag. Its body adds no measurable
  // cost to that of having a hook at all.
  const check = mark.check.bind(instance)
  // Most instances have no other such hook. For them the literal is cheapest: a spread would
  // allocate spare capacity, and `concat` is slow.
  instance.bu = instance.bu ? [...instance.bu, check] : [check]
  return (instance.asrIsBound = true)
}

/** Returns the props that put `mark` on a tag, and makes sure that the app's cache is patched. */
export function markedProps(mark: Mark, owner: Vue3Instance): Container {
  interceptOptions(owner)
  const props: Container = { onVnodeBeforeUpdate: mark }
  if (process.env.NODE_ENV !== 'production') props.onVnodeMounted = expectMembers
  return props
}

/**
 * In development, warns if a marked instance was mounted without its members. That would mean that
 * this version of Vue looks up options in another way.
 */
function expectMembers(vnode: VNode): void {
  const instance = vnode.component as Vue3Instance | null
  const child = vnode.type as Vue3Options
  const bindings = markOf(vnode)?.bindings
  const hasOptions = typeof child === 'object' && !child.__asyncLoader && !child.__vapor
  if (!instance || !bindings || !hasOptions || !hasOptionsApi()) return
  const missing = Object.keys({ ...bindings.computed, ...bindings.methods }).find(
    (name) => !(name in instance.ctx) && !(camelize(name) in instance.props),
  )
  if (missing || !instance.asrIsBound)
    warnOfVersions(`the names of ${bindings.binder} didn't reach the child`)
}

const { get: readCache, set: writeCache } = WeakMap.prototype

/**
 * Patches the app's options cache once, so that a marked instance gets its options from its mark.
 */
function interceptOptions(owner: Vue3Instance): void {
  const cache = owner.appContext.optionsCache
  if (cache.get !== readCache) return

  // Vue writes the options that it got back to the cache. Existing entries are kept, or one
  // instance's members would reach all instances of the child.
  cache.set = (type, options) => (cache.has(type) ? cache : writeCache.call(cache, type, options))

  // For a child's first instance the cache is empty. Reading `$options` makes Vue fill it, but also
  // calls `get` again, which this flag detects.
  let isMerging = false
  cache.get = (type) => {
    let options = readCache.call(cache, type) as MergedOptions | undefined
    const instance = getCurrentInstance() as Vue3Instance | null
    const mark = instance?.type === type && !isMerging && markOf(instance.vnode)
    if (!mark) return options
    if (!options) {
      isMerging = true
      // Under @vue/compat `$options` is a copy, some of whose keys warn when they are read.
      options = instance.proxy!.$options && (readCache.call(cache, type) as MergedOptions)
      isMerging = false
    }
    return mark.adopt(instance, options)
  }
}
