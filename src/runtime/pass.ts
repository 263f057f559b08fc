import { isReadonly, isRef } from 'vue'
import { warn } from './dev'
import { writePath } from './path'
import { isObject } from './reactivity'
import type { Container, Key } from './reactivity'

interface Owner extends Container {
  $props?: object
  $options: { methods?: object }
}

const reported = /* @__PURE__ */ new WeakMap<object, Set<string>>()

function warnReadOnly(name: string, reason: string): void {
  warn(`asr-pass="${name}": the write was ignored, as "${name}" ${reason}.`)
}

/** Reads a member of the component in whose template the tag stands. */
export function readMember(owner: Owner, name: string): unknown {
  if (process.env.NODE_ENV !== 'production' && !(name in owner)) {
    const names = reported.get(owner) ?? new Set()
    if (!names.has(name)) warn(`asr-pass="${name}": the component with the tag has no "${name}".`)
    reported.set(owner, names.add(name))
    return undefined
  }
  return owner[name]
}

export function writeMember(owner: Owner, name: string, value: unknown): void {
  const isProp = name in (owner.$props ?? {})
  if (name in owner && !isProp && !(name in (owner.$options.methods ?? {}))) owner[name] = value
  else if (process.env.NODE_ENV !== 'production') {
    warnReadOnly(name, isProp ? 'is a prop' : 'is no data or computed property')
  }
}

/** Writes a setup, loop or slot variable, which can be done only through a ref. */
export function writeVariable(variable: unknown, name: string, value: unknown): void {
  if (isRef(variable) && !isReadonly(variable)) variable.value = value
  else if (process.env.NODE_ENV !== 'production') warnReadOnly(name, 'is no writable ref')
}

/** Writes below a passed value, as for `asr-pass="row.name"`. */
export function writeInside(source: unknown, name: string, path: Key[], value: unknown): void {
  if (isObject(source)) writePath(source, path, value)
  else if (process.env.NODE_ENV !== 'production') warnReadOnly(name, 'is no object')
}
