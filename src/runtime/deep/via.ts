// Deep models with VIA, whose mutation or action gets a changed copy of the whole value.
import { warnGone } from '../dev'
import { writable } from '../place'
import type { Place } from '../place'
import type { Container, Key } from '../reactivity'
import { readGetter, readState } from '../read'
import { remembered } from '../remember'
import type { Method, Store } from '../types'
import { isPlain, partsAlong, pathsTo, rawOf, shallowCopy, withoutProxies } from './data'
import { guardPayloads } from './payloads'
import { View } from './view'
import type { Edit, Part } from './view'

/** By an object that a write has copied, what stands for it since. */
const successors = /* @__PURE__ */ new WeakMap<object, object>()

/** `source` is a path in the state, or a getter's name. */
export function deepVia(store: Store, source: Key[] | string, send: Method): Place {
  const read = (): unknown =>
    typeof source === 'string' ? readGetter(store, source) : readState(store, source)
  guardPayloads(store)
  return copyOnWrite([send, JSON.stringify(source)], read, send)
}

/** `identity` tells one model from another, so that each keeps its proxies. */
export function copyOnWrite(identity: unknown[], read: () => unknown, send: Method): Place {
  const view = remembered(
    identity,
    () => new View((part, edit) => sendEdit(read, send, part, edit)),
  )
  return writable(view.show(read(), ROOT), (value) => send(withoutProxies(value)))
}

const ROOT: Key[] = []

function sendEdit(read: () => unknown, send: Method, part: Part, { apply }: Edit): void {
  const whole = read()
  const path = locate(whole, part)
  if (!path) {
    if (process.env.NODE_ENV !== 'production') warnGone(part.path)
    return
  }

  // Only the objects above the change are copied, so the other rows stay as they are.
  const along = partsAlong(whole, path) as Container[]
  const copies = along.map(shallowCopy)
  path.forEach((key, at) => (copies[at][key] = copies[at + 1]))
  apply(copies[path.length])
  along.forEach((old, at) => successors.set(old, copies[at]))
  send(copies[0])

  // A mutation may have stored a copy of its own. An action may not have stored anything yet.
  let now = read()
  for (const [at, old] of along.entries()) {
    if (at) now = (now as Container)[path[at - 1]]
    if (!isPlain(now)) return
    if (rawOf(now) !== old && rawOf(now) !== copies[at]) successors.set(old, rawOf(now))
  }
  part.target = now as Container
}

function locate(whole: unknown, part: Part): Key[] | undefined {
  const generations = new Set<object>()
  for (
    let each: object | undefined = rawOf(part.target);
    each && !generations.has(each);
    each = successors.get(each)
  ) {
    generations.add(each)
  }
  if (generations.has(partsAlong(whole, part.path).pop() as object)) return part.path
  // The whole value is always there, though a getter may have made it anew.
  if (!part.path.length) return isPlain(whole) ? [] : undefined
  for (const each of generations) {
    const [path] = pathsTo(whole, each)
    if (path) return path
  }
  return undefined
}
