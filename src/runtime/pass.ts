// The places that `asr-pass` gives.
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

/** A member of the component in whose template the tag stands. */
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

/** A setup, loop or slot variable, which can be written only if it is a ref. */
export const passedVariable = (variable: unknown, name: string): Place =>
  writable(unref(variable), (value) => {
    if (isRef(variable) && !isReadonly(variable)) variable.value = value
    else if (process.env.NODE_ENV !== 'production') warnReadOnly(name, 'is no writable ref')
  })

/** What is below a passed value, as for `asr-pass="row.name"`. `path` starts with its name. */
export function passedInside(given: unknown, [name, ...path]: Key[]): Place {
  const source = unref(given)
  return writable(readPath(source, path), (value) => {
    if (isObject(source)) writePath(source, path, value)
    else if (process.env.NODE_ENV !== 'production') warnReadOnly(name as string, 'is no object')
  })
}
