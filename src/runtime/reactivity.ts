// Adds and deletes keys so that both Vue 3 and Vue 2 notice. Vue 2 can't observe that by itself.
import { isVue2, reactive } from './vue'

export type Key = string | number
export type Container = Record<Key, unknown>

interface Observed {
  __ob__?: { dep: { notify(): void } }
}

export const isObject = (value: unknown): value is Container =>
  typeof value === 'object' && value !== null

export const hasOwn = (target: object, key: Key): boolean =>
  Object.prototype.hasOwnProperty.call(target, key)

export const isIndex = (key: Key): boolean => /^(0|[1-9]\d*)$/.test(key as string)

/** On Vue 2, notifies everything that has read `target` that its keys have changed. */
export const notify = (target: object): void => (target as Observed).__ob__?.dep.notify()

/**
 * Sets a key that may be new, as `Vue.set` does. On Vue 2, a new key notifies everything that has
 * read `target`, which for the root state is every getter. `quiet` skips that notification.
 */
export function setKey(target: Container, key: Key, value: unknown, quiet?: boolean): void {
  if (isVue2) {
    const observer = (target as Observed).__ob__
    if (Array.isArray(target) && isIndex(key)) {
      target.length = Math.max(target.length, +key)
      target.splice(+key, 1, value)
      return
    }
    if (Array.isArray(target) && key === 'length') {
      target.length = value as number
      return notify(target)
    }
    if (observer && !hasOwn(target, key) && (!(key in target) || key in Object.prototype)) {
      // This file also runs on Vue 3, so it can't import Vue 2's `set`. It copies the reactive
      // getter and setter from a temporary object instead.
      Object.defineProperties(target, {
        [key]: Object.getOwnPropertyDescriptor(reactive({ [key]: value }), key)!,
      })
      if (!quiet) notify(target)
      return
    }
  }
  target[key] = value
}

/**
 * Deletes a key, as `Vue.delete` does. With `quiet`, Vue 2 notifies only the readers of that key.
 */
export function deleteKey(target: Container, key: Key, quiet?: boolean): void {
  if (isVue2 && quiet) target[key] = undefined
  delete target[key]
  if (isVue2 && !quiet) notify(target)
}
