// How a bound instance is told from the child's other instances, though all have one definition.
import { camelize, getCurrentInstance, queuePostFlushCb } from 'vue'
import type { VNode } from 'vue'
import type { MergedOptions } from '../members'
import type { Container } from '../reactivity'
import { warnOfVersions } from '../self-check'
import type { Bindings } from '../types'
import { hasOptionsApi } from './instance'
import type { Vue3Options, Vue3Instance } from './instance'

/** Returns the options that the instance is to have, in place of the child's merged ones. */
export type Adopt = (instance: Vue3Instance, options: MergedOptions) => MergedOptions

/** Says which site a VNode is from. It is a VNode hook, as Vue keeps those out of props and attributes. */
export interface Mark {
  (next: VNode, previous: VNode): void
  bindings: Bindings
  adopt: Adopt
  /** A `beforeUpdate` hook for a marked instance, whose next VNode may have no mark. */
  check(this: Vue3Instance): void
}

export function markOf({ props }: VNode): Mark | undefined {
  const hook = props?.onVnodeBeforeUpdate as Mark | Mark[] | undefined
  if (Array.isArray(hook)) return hook.find((each) => each.adopt)
  return hook?.adopt && hook
}

/**
 * Vue reuses an instance for another tag of the same child in the same place, as in a ternary in
 * JSX. Its members can't be swapped, so its key is changed, and its parent renders again.
 */
function remountIfRebound(vnode: VNode, bindings: Bindings | undefined): void {
  const parent = vnode.component?.parent
  if (!parent || markOf(vnode)?.bindings === bindings) return
  vnode.key = Symbol()
  queuePostFlushCb(() => void (parent.isUnmounted || parent.update()))
}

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

/** Whether `instance` is new to its mark. Vue asks for an instance's options more than once. */
export function claim(instance: Vue3Instance, mark: Mark): boolean {
  if (instance.asrIsBound) return false
  // The hook notices when Vue reuses the instance for another tag. An empty one costs as much.
  const check = mark.check.bind(instance)
  // Most rows have no other. A spread would leave each spare room, and `concat` is slow.
  instance.bu = instance.bu ? [...instance.bu, check] : [check]
  return (instance.asrIsBound = true)
}

/** The props that make Vue hand the tag's instance to `mark`. */
export function markedProps(mark: Mark, owner: Vue3Instance): Container {
  interceptOptions(owner)
  const props: Container = { onVnodeBeforeUpdate: mark }
  if (process.env.NODE_ENV !== 'production') props.onVnodeMounted = expectMembers
  return props
}

/** In development: whether Vue asked for a marked instance's options, and took our answer. */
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

/** Vue asks the app's cache for each instance's options. A marked instance gets another answer. */
function interceptOptions(owner: Vue3Instance): void {
  const cache = owner.appContext.optionsCache
  if (cache.get !== readCache) return

  // Vue stores whatever it was given, which would hand one instance's members to all the others.
  cache.set = (type, options) => (cache.has(type) ? cache : writeCache.call(cache, type, options))

  // For a child's first instance the cache is empty. Reading `$options` makes Vue fill it, and asks here again.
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
