// Implements `asr-pass`. Each function returns a `Place` through which the child reads and writes a
// value of its parent.
import { warnNoMember, warnReadOnly } from './dev'
import { readPath, writePath } from './path'
import { writable } from './place'
import type { Place } from './place'
import { isObject } from './reactivity'
import type { Container, Key } from './reactivity'
import { isReadonly, isRef, unref } from './vue'

interface PassingInstance extends Container {
  $props?: object
  $options: { methods?: object }
}

/** Passes the member `name` of `owner`, the component whose template contains the tag. */
export function passedMember(owner: PassingInstance, name: string): Place {
  const isMissing = process.env.NODE_ENV !== 'production' && !(name in owner)
  if (isMissing) warnNoMember(owner, name)
  return writable(isMissing ? undefined : owner[name], (value) => {
    const isProp = name in (owner.$props ?? {})
    if (name in owner && !isProp && !(name in (owner.$options.methods ?? {}))) owner[name] = value
    else if (process.env.NODE_ENV !== 'production') {
      warnReadOnly(name, isProp ? 'is a prop' : 'is no data or computed property')
    }
  })
}

/** Passes a setup, loop or slot variable. The child can write it only if it is a writable ref. */
export const passedVariable = (variable: unknown, name: string): Place =>
  writable(unref(variable), (value) => {
    if (isRef(variable) && !isReadonly(variable)) variable.value = value
    else if (process.env.NODE_ENV !== 'production') warnReadOnly(name, 'is no writable ref')
  })

/**
 * Passes a nested value, as in `asr-pass="row.name"`. `given` is the value of `row`, and the keys
 * are `['row', 'name']`.
 */
export function passedInside(given: unknown, [name, ...path]: Key[]): Place {
  const source = unref(given)
  return writable(readPath(source, path), (value) => {
    if (isObject(source)) writePath(source, path, value)
    else if (process.env.NODE_ENV !== 'production') warnReadOnly(name as string, 'is no object')
  })
}
