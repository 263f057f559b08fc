// Deep models with VIA. A write doesn't touch the state: it calls the user's mutation or action
// with a changed copy of the whole value.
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

/**
 * Returns the `Place` of a deep model with VIA on Vuex. `source` is a state path or a getter's name,
 * and `send` commits or dispatches the new value.
 */
export function deepVia(store: Store, source: Key[] | string, send: Method): Place {
  const read = (): unknown =>
    typeof source === 'string' ? readGetter(store, source) : readState(store, source)
  guardPayloads(store)
  return copyOnWrite([send, JSON.stringify(source)], read, send)
}

/**
 * Returns the `Place` of a deep model that reads with `read` and writes with `send`. `identity` is
 * the model's cache key, so that it returns the same proxies at each render.
 */
export function copyOnWrite(identity: unknown[], read: () => unknown, send: Method): Place {
  const model = remembered(identity, () => new CopyingModel(read, send))
  return writable(model.view.show(model.current(), EMPTY_PATH), (given) => {
    const value = withoutProxies(given)
    model.write({ applyTo: () => value })
  })
}

const EMPTY_PATH: Key[] = []

interface PendingWrite {
  /** The path of the part that the write changes, or undefined if it replaces the whole value. */
  path?: Key[]
  /** Returns the model's value after this write, without changing `whole`. */
  applyTo(whole: unknown): unknown
}

/**
 * The state of one deep model with VIA. An async action may commit a write only later. Until its
 * promise settles, the model shows the write on top of the store's value, so that the next write
 * builds on it.
 */
class CopyingModel {
  readonly view = new View((part, edit) => this.edit(part, edit))
  /** The writes whose actions haven't settled yet, oldest first. */
  private readonly waiting = shallowRef<PendingWrite[]>([])
  /**
   * `value` is the result of applying the waiting writes to `base`, the store's value at the time.
   */
  private draft?: { value: unknown; base: unknown }

  constructor(
    private readonly read: () => unknown,
    private readonly send: Method,
  ) {}

  /** Returns the value that the child sees: the store's, with the waiting writes applied. */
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
    // These are collected before sending, because the mutation may change `before` in place.
    const replaced = partsReplacedBy(write, before)
    const result = this.send(value)
    const isStored = rawOf(this.read()) !== rawOf(stored)
    if (result instanceof Promise && !isStored) {
      this.draft = reactiveDraft(value, stored)
      this.waiting.value = [...this.waiting.value, write]
      void result.then(
        // Success also ends the earlier writes. This payload included them, and a debounced action
        // may never settle their promises.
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

  /** Called when the action of `write` settles. Only the `remaining` writes keep waiting. */
  private end(write: PendingWrite, remaining: PendingWrite[]): void {
    const writes = this.waiting.value
    if (!writes.includes(write)) return
    const before = this.draft!.value
    // A new object never equals the store's value, so `current()` will rebuild the draft.
    this.draft!.base = {}
    this.waiting.value = remaining
    for (const each of writes) this.follow(each, partsReplacedBy(each, before), this.current())
  }

  private edit(part: DeepPart, { apply }: DeepEdit): void {
    const path = pathInValue(this.current(), part)
    if (path) this.write({ path, applyTo: (whole) => changedCopy(whole, path, apply) })
    else if (process.env.NODE_ENV !== 'production') warnGone(part.path)
  }

  /**
   * Points the proxies of the `replaced` objects at their copies inside the new value `now`,
   * because the child may still hold those proxies.
   */
  private follow({ path }: PendingWrite, replaced: unknown[], now: unknown): void {
    for (const [at, old] of replaced.entries()) {
      if (at) now = partAt(now, path![at - 1])
      if (!isPart(old) || !isPart(now)) return
      this.view.follow(old, now)
    }
  }
}

/** Returns the objects of `whole` that a write copies: the changed part and its ancestors. */
const partsReplacedBy = ({ path }: PendingWrite, whole: unknown): unknown[] =>
  path ? partsAlong(whole, path) : []

/**
 * Creates a draft. Its value is reactive, because it contains objects of the store whose changes
 * the child must see.
 */
const reactiveDraft = (value: unknown, stored: unknown): { value: unknown; base: unknown } => ({
  value: reactive({ whole: value }).whole,
  base: rawOf(stored),
})

/**
 * Returns a copy of `whole` with `apply` run on the part at `path`. Only that part and its
 * ancestors are copied, so the other rows of a list keep their identity.
 */
function changedCopy(whole: unknown, path: Key[], apply: DeepEdit['apply']): unknown {
  const along = partsAlong(whole, path)
  if (!along.every(isObject)) return whole
  const copies = along.map(shallowCopy)
  path.forEach((key, at) => putAt(copies[at], key, copies[at + 1]))
  apply(copies[path.length])
  return copies[0]
}

/** Returns the current path of `part` in the model's value, or undefined if it was removed. */
function pathInValue(whole: unknown, part: DeepPart): Key[] | undefined {
  const target = rawOf(part.target)
  if (partsAlong(whole, part.path).pop() === target) return part.path
  // The root part can't be removed, though a getter may have returned a new object for it.
  if (!part.path.length) return isPart(whole) ? [] : undefined
  return pathsTo(whole, target)[0]
}
