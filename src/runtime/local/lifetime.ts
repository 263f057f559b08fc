// When an instance is on its way out. Its last hook comes too late to tell, and may never come.
import type { ComponentInternalInstance, EffectScope } from 'vue'
import { isOnServer } from '../server'
import { isVue2, onScopeDispose } from '../vue'

type Instance3 = ComponentInternalInstance & { scope: EffectScope }

interface VNode2 {
  tag?: string
  key?: unknown
  data?: { keepAlive?: boolean }
  children?: VNode2[]
  componentInstance?: Instance2
}

interface Instance2 {
  $vnode?: VNode2
  $options: { parent?: Instance2; _parentVnode?: VNode2 }
  _vnode?: VNode2
  _isBeingDestroyed: boolean
}

/** `newcomer` is an instance that is being made, and asks for the same module. */
export type IsLeaving = (newcomer?: object) => boolean

/**
 * Returns a test of whether `vm` is leaving. `onGone` is called once it has gone, or has turned out
 * never to be mounted.
 */
export function watchLifetime(vm: object, onGone: () => void): IsLeaving {
  return isVue2
    ? (newcomer) => isDoomed(vm as Instance2, newcomer as Instance2 | undefined)
    : watch((vm as { $: Instance3 }).$, onGone)
}

/** Vue 2 makes a new instance before it destroys the old, whose place its parent has given away. */
function isDoomed(vm: Instance2, newcomer: Instance2 | undefined): boolean {
  const { parent } = vm.$options
  const { $vnode: own } = vm
  if (vm._isBeingDestroyed) return true
  if (!own || !parent?._vnode) return false
  const mayBeOwn = (vnode: VNode2): boolean =>
    vnode.tag === own.tag &&
    vnode.key === own.key &&
    (vnode.componentInstance ?? vm) === vm &&
    vnode !== newcomer?.$options._parentVnode
  const holds = (vnode: VNode2 | undefined): boolean =>
    !!vnode && (mayBeOwn(vnode) || !!vnode.children?.some(holds))
  return (!own.data?.keepAlive && !holds(parent._vnode)) || isDoomed(parent, newcomer)
}

let checks: (() => void)[] = []

/** With one promise for all the instances of a tick. */
export function afterThisTick(check: () => void): void {
  if (checks.push(check) > 1) return
  void Promise.resolve().then(() => {
    const due = checks
    checks = []
    for (const each of due) each()
  })
}

function watch(instance: Instance3, onGone: () => void): () => boolean {
  const { scope, appContext } = instance
  let isAbandoned = false
  // A server mounts nothing, and the state is yet to be sent.
  if (!isOnServer(appContext)) {
    // `<Suspense>` drops the `unmounted` hooks of a branch that it gives up.
    if (scope.active) scope.run(() => onScopeDispose(() => afterThisTick(onGone)))
    // A mount is done within one tick, unless something in it throws.
    afterThisTick(() => {
      for (let each: ComponentInternalInstance | null = instance; each; each = each.parent) {
        isAbandoned ||= !each.isMounted
      }
      if (isAbandoned) onGone()
    })
  }
  return () => isAbandoned || !scope.active
}
