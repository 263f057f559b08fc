// Replaces vue.ts in the build for Vue 2.6, which has no Composition API. Each function does only
// as much as the runtime needs. Using private fields is safe, because 2.6 gets no more releases.
// @ts-expect-error The package is type-checked against Vue 3, which has no default export.
import untyped from 'vue'

interface Watcher {
  value: unknown
  dirty: boolean
  user: boolean
  evaluate(): void
  depend(): void
  teardown(): void
}

/** A minimal object that Vue's `$watch` accepts as the instance that owns a watcher. */
interface WatcherOwner {
  _watchers: Watcher[]
}

const Vue = untyped as {
  version: string
  observable<Value>(value: Value): Value
  util: { defineReactive(to: object, key: string, value: unknown, _: null, shallow: true): void }
  prototype: {
    $isServer: boolean
    $watch(this: WatcherOwner, read: () => unknown, callback: () => void, options: object): void
  }
}

export const isVue2 = true
export const version: string = /* @__PURE__ */ (() => Vue.version)()

export const reactive = <Value>(value: Value): Value => Vue.observable(value)

export const isReactive = (value: unknown): boolean => !!(value as { __ob__?: object })?.__ob__

export function shallowRef<Value>(value: Value): { value: Value } {
  const ref = { value }
  Vue.util.defineReactive(ref, 'value', value, null, true)
  return ref
}

let activeOwner: WatcherOwner

/**
 * Must be called inside an effect scope's `run`. It creates a lazy watcher directly, because
 * `new Vue({ computed })` would run the app's global mixins.
 */
export function computed<Value>(read: () => Value): { readonly value: Value } {
  Vue.prototype.$watch.call(activeOwner, read, () => {}, { lazy: true })
  const watcher = activeOwner._watchers[activeOwner._watchers.length - 1]
  // For a user watcher, Vue would log an error from `read` instead of throwing it.
  watcher.user = false
  return {
    get value() {
      // On a server nothing is reactive, so nothing can be cached.
      if (watcher.dirty || Vue.prototype.$isServer) watcher.evaluate()
      watcher.depend()
      return watcher.value as Value
    },
  }
}

export function effectScope(): { run<Result>(work: () => Result): Result; stop(): void } {
  const owner: WatcherOwner = { _watchers: [] }
  return {
    run(work) {
      activeOwner = owner
      return work()
    },
    stop: () => owner._watchers.splice(0).forEach((watcher) => watcher.teardown()),
  }
}

// Vue 2.6 has no refs, no proxies and no setup, and doesn't tell which instance is rendering.
export const isRef = (): boolean => false
export const isReadonly = (): boolean => false
export const unref = <Value>(value: Value): Value => value
export const toRaw = <Value>(value: Value): Value => value
export const getCurrentInstance = (): null => null
export const onScopeDispose = (): void => {}
