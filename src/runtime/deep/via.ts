// Deep models with VIA, whose mutation or action gets a changed copy of the whole value.
import { warnGone } from '../dev'
import { writable } from '../place'
import type { Place } from '../place'
import { isObject } from '../reactivity'
import type { Key } from '../reactivity'
import { readGetter, readState } from '../read'
import { remembered } from '../remember'
import type { Method, Store } from '../types'
import { reactive, shallowRef } from '../vue'
import {
  isPart,
  partAt,
  partsAlong,
  pathsTo,
  putAt,
  rawOf,
  shallowCopy,
  withoutProxies,
} from './data'
import { guardPayloads } from './payloads'
import { View } from './view'
import type { DeepEdit, DeepPart } from './view'

/** `source` is a path in the state, or a getter's name. */
export function deepVia(store: Store, source: Key[] | string, send: Method): Place {
  const read = (): unknown =>
    typeof source === 'string' ? readGetter(store, source) : readState(store, source)
  guardPayloads(store)
  return copyOnWrite([send, JSON.stringify(source)], read, send)
}

/** `identity` tells one model from another, so that each keeps its proxies. */
export function copyOnWrite(identity: unknown[], read: () => unknown, send: Method): Place {
  const model = remembered(identity, () => new CopyingModel(read, send))
  return writable(model.view.show(model.current(), EMPTY_PATH), (given) => {
    const value = withoutProxies(given)
    model.write({ applyTo: () => value })
  })
}

const EMPTY_PATH: Key[] = []

interface PendingWrite {
  /** The part that it changes. Missing if it replaces the whole value. */
  path?: Key[]
  applyTo(whole: unknown): unknown
}

/**
 * While an action waits, the store doesn't have its write yet. The model shows that write on top of the
 * store's value until the action ends, so the next write starts from it.
 */
class CopyingModel {
  readonly view = new View((part, edit) => this.edit(part, edit))
  private readonly waiting = shallowRef<PendingWrite[]>([])
  /** The value with the waiting writes, and the store's value that it was made from. */
  private draft?: { value: unknown; base: unknown }

  constructor(
    private readonly read: () => unknown,
    private readonly send: Method,
  ) {}

  current(): unknown {
    const writes = this.waiting.value
    const stored = this.read()
    if (!writes.length) return stored
    const before = this.draft!
    if (before.base !== rawOf(stored)) {
      const value = writes.reduce((whole, { applyTo }) => applyTo(whole), stored)
      this.draft = reactiveDraft(value, stored)
      for (const write of writes)
        this.follow(write, partsReplacedBy(write, before.value), this.draft.value)
    }
    return this.draft!.value
  }

  write(write: PendingWrite): void {
    const before = this.current()
    const stored = this.read()
    const value = write.applyTo(before)
    // A mutation may change these in place.
    const replaced = partsReplacedBy(write, before)
    const result = this.send(value)
    const isStored = rawOf(this.read()) !== rawOf(stored)
    if (result instanceof Promise && !isStored) {
      this.draft = reactiveDraft(value, stored)
      this.waiting.value = [...this.waiting.value, write]
      void result.then(
        // Its payload had the earlier writes too, and a debounced action may never end those.
        () => this.end(write, this.waiting.value.slice(this.waiting.value.indexOf(write) + 1)),
        (error: unknown) => {
          this.end(
            write,
            this.waiting.value.filter((each) => each !== write),
          )
          throw error
        },
      )
    } else if (this.waiting.value.length) this.waiting.value = []
    this.follow(write, replaced, this.current())
  }

  private end(write: PendingWrite, remaining: PendingWrite[]): void {
    const writes = this.waiting.value
    if (!writes.includes(write)) return
    const before = this.draft!.value
    // No store's value is this base, so the draft is made anew.
    this.draft!.base = {}
    this.waiting.value = remaining
    for (const each of writes) this.follow(each, partsReplacedBy(each, before), this.current())
  }

  private edit(part: DeepPart, { apply }: DeepEdit): void {
    const path = pathInValue(this.current(), part)
    if (path) this.write({ path, applyTo: (whole) => changedCopy(whole, path, apply) })
    else if (process.env.NODE_ENV !== 'production') warnGone(part.path)
  }

  /** The child may still hold proxies of the objects that a write has copied. */
  private follow({ path }: PendingWrite, replaced: unknown[], now: unknown): void {
    for (const [at, old] of replaced.entries()) {
      if (at) now = partAt(now, path![at - 1])
      if (!isPart(old) || !isPart(now)) return
      this.view.follow(old, now)
    }
  }
}

const partsReplacedBy = ({ path }: PendingWrite, whole: unknown): unknown[] =>
  path ? partsAlong(whole, path) : []

/** What a child reads from the draft must be tracked, as the store's objects are inside it. */
const reactiveDraft = (value: unknown, stored: unknown): { value: unknown; base: unknown } => ({
  value: reactive({ whole: value }).whole,
  base: rawOf(stored),
})

/** Only the objects above the change are copied, so the other rows stay as they are. */
function changedCopy(whole: unknown, path: Key[], apply: DeepEdit['apply']): unknown {
  const along = partsAlong(whole, path)
  if (!along.every(isObject)) return whole
  const copies = along.map(shallowCopy)
  path.forEach((key, at) => putAt(copies[at], key, copies[at + 1]))
  apply(copies[path.length])
  return copies[0]
}

function pathInValue(whole: unknown, part: DeepPart): Key[] | undefined {
  const target = rawOf(part.target)
  if (partsAlong(whole, part.path).pop() === target) return part.path
  // The whole value is always there, though a getter may have made it anew.
  if (!part.path.length) return isPart(whole) ? [] : undefined
  return pathsTo(whole, target)[0]
}
