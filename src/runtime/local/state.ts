import { fail } from '../fail'
import { readPath } from '../path'
import { deleteKey, hasOwn, isObject, notify, setKey } from '../reactivity'
import type { Container } from '../reactivity'
import type { Store } from '../types'
import { declaringState, withinCommit } from '../vuex-internals'
import { isReactive, isVue2, reactive } from '../vue'
import { afterThisTick } from './lifetime'

export type InitialState = Container | (() => Container) | undefined

/** Copies plain data. What is reactive already belongs to someone else, and is shared. */
function deepCopy<Value>(value: Value, copies = new Map<unknown, Container>()): Value {
  if (!isObject(value) || isReactive(value) || Object.isFrozen(value)) return value
  if (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype) return value
  if (!copies.has(value)) {
    const result = (Array.isArray(value) ? [] : {}) as Container
    copies.set(value, result)
    for (const key of Object.keys(value)) result[key] = deepCopy(value[key], copies)
  }
  return copies.get(value) as Value
}

const changedParents = /* @__PURE__ */ new WeakSet<Container>()

/**
 * Vue 2 tells everything that has read an object of a new key, which for the root state is every getter
 * and every row. Doing so once for all the mounts of a tick keeps the cost linear.
 */
function notifyOfKeys(store: Store, parent: Container): void {
  if (!isVue2 || changedParents.has(parent)) return
  changedParents.add(parent)
  afterThisTick(() => {
    changedParents.delete(parent)
    withinCommit(store, () => notify(parent))
  })
}

/** Where a local module's state lives in the store, and what stands in while it doesn't. */
export class LocalState {
  private readonly create: () => Container
  private latest!: Container
  private spare: Container | undefined
  private removed = false

  constructor(
    private readonly store: Store,
    private readonly path: string[],
    initial: InitialState,
  ) {
    this.create = typeof initial === 'function' ? initial : () => deepCopy({ ...initial })
    if (!this.find()) this.attach(this.create())
    else this.fillIn(this.create)
  }

  /** After time travel to before the mount, this is a new initial state. */
  get value(): Container {
    if (this.removed) return this.latest
    return (this.latest = this.find() ?? (this.spare ??= reactive(this.create())))
  }

  /** The state, back in the store if `replaceState` had dropped it. */
  forWriting(): Container {
    if (!this.removed && !this.find()) this.attach(this.value)
    return this.value
  }

  /** Adds the keys that adopted or shared state lacks. */
  fillIn(initial: InitialState): void {
    const state = this.forWriting()
    const defaults = typeof initial === 'function' ? initial() : (initial ?? {})
    withinCommit(this.store, () => {
      for (const key of Object.keys(defaults)) {
        if (!hasOwn(state, key)) setKey(state, key, deepCopy(defaults[key]))
      }
    })
  }

  /** Registering or unregistering a parent module takes the state along. */
  restore(): void {
    if (!this.find()) this.attach(this.latest)
  }

  remove(): void {
    this.latest = this.value
    this.removed = true
    const name = this.path[this.path.length - 1]
    const parent = readPath(this.store.state, this.path.slice(0, -1))
    withinCommit(this.store, () => {
      if (isObject(parent) && hasOwn(parent, name)) {
        deleteKey(parent, name, true)
        notifyOfKeys(this.store, parent)
      }
      // Left in the state from before a `replaceState`, the key would pass for a declared one.
      delete declaringState(this.store, this.path)?.[name]
    })
  }

  private find(): Container | undefined {
    const state = readPath(this.store.state, this.path)
    return isObject(state) ? state : undefined
  }

  private attach(state: Container): void {
    withinCommit(this.store, () => {
      let parent = this.store.state
      for (const key of this.path.slice(0, -1)) {
        if (parent[key] == null) setKey(parent, key, {})
        const next = parent[key]
        parent = isObject(next)
          ? next
          : fail(`parentModulePath: the state's "${key}" is no object.`)
      }
      setKey(parent, this.path[this.path.length - 1], state, true)
      notifyOfKeys(this.store, parent)
    })
    this.spare = undefined
    this.latest = this.find()!
  }
}
