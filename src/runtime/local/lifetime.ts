// Detects that a component instance is about to be removed. Its unmount hook isn't enough: that
// runs after the replacing instance was created, and in some cases never runs.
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

/**
 * Tests whether an instance is being removed. `newcomer` is the instance that is being created and
 * wants the same local module, if there is one.
 */
export type IsLeaving = (newcomer?: object) => boolean

/**
 * Returns a function that tests whether `vm` is being removed. On Vue 3, `onGone` is also called
 * once `vm` has been removed, or has failed to mount.
 */
export function watchLifetime(vm: object, onGone: () => void): IsLeaving {
  return isVue2
    ? (newcomer) => isLeavingOnVue2(vm as Instance2, newcomer as Instance2 | undefined)
    : watchOnVue3((vm as { $: Instance3 }).$, onGone)
}

/**
 * Vue 2 creates a new instance before it destroys the one that it replaces. So `vm` counts as
 * leaving as soon as its parent's latest VNode tree doesn't contain it, or an ancestor is leaving.
 */
function isLeavingOnVue2(vm: Instance2, newcomer: Instance2 | undefined): boolean {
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
  return (!own.data?.keepAlive && !holds(parent._vnode)) || isLeavingOnVue2(parent, newcomer)
}

let checks: (() => void)[] = []

/**
 * Runs `check` in a microtask. All callbacks of a tick share one promise, which keeps lists cheap.
 */
export function afterThisTick(check: () => void): void {
  if (checks.push(check) > 1) return
  void Promise.resolve().then(() => {
    const due = checks
    checks = []
    for (const each of due) each()
  })
}

function watchOnVue3(instance: Instance3, onGone: () => void): () => boolean {
  const { scope, appContext } = instance
  let isAbandoned = false
  // On a server nothing is ever mounted, and the module's state must stay to be sent to the client.
  if (!isOnServer(appContext)) {
    // `<Suspense>` never calls the `unmounted` hooks of a branch that it discards, but does stop
    // its effect scopes.
    if (scope.active) scope.run(() => onScopeDispose(() => afterThisTick(onGone)))
    // Mounting finishes within one tick. If the instance or an ancestor isn't mounted by then, the
    // mount has thrown.
    afterThisTick(() => {
      for (let each: ComponentInternalInstance | null = instance; each; each = each.parent) {
        isAbandoned ||= !each.isMounted
      }
      if (isAbandoned) onGone()
    })
  }
  return () => isAbandoned || !scope.active
}
