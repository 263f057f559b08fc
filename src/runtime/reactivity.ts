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

/** Tells what has read an object on Vue 2 that its keys have changed. */
export const notify = (target: object): void => (target as Observed).__ob__?.dep.notify()

/**
 * Sets a key that may be new. Vue 2 tells everything that has read `target` of a new key,
 * which for the root state is every getter; `quiet` leaves them alone.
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
      // Vue 3 has no `set` to import, so the accessor is borrowed from a new reactive object.
      Object.defineProperties(target, {
        [key]: Object.getOwnPropertyDescriptor(reactive({ [key]: value }), key)!,
      })
      if (!quiet) notify(target)
      return
    }
  }
  target[key] = value
}

export function deleteKey(target: Container, key: Key, quiet?: boolean): void {
  if (isVue2 && quiet) target[key] = undefined
  delete target[key]
  if (isVue2 && !quiet) notify(target)
}
