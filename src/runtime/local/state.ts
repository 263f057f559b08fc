import { fail } from '../fail'
import { readPath } from '../path'
import { deleteKey, hasOwn, isObject, notify, setKey } from '../reactivity'
import type { Container } from '../reactivity'
import type { Store } from '../types'
import { declaringState, withinCommit } from '../vuex-internals'
import { isReactive, isVue2, reactive } from '../vue'
import { afterThisTick } from './lifetime'

export type InitialState = Container | (() => Container) | undefined

/**
 * Deeply copies plain objects and arrays. A reactive object isn't copied, because it is live state
 * from elsewhere that the module is meant to share.
 */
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
 * On Vue 2, notifies the readers of `parent` that its keys have changed, once at the end of the
 * tick. For the root state, the readers are every getter and every bound row, so notifying for each
 * mount of a list would take quadratic time.
 */
function notifyOfKeys(store: Store, parent: Container): void {
  if (!isVue2 || changedParents.has(parent)) return
  changedParents.add(parent)
  afterThisTick(() => {
    changedParents.delete(parent)
    withinCommit(store, () => notify(parent))
  })
}

/**
 * Manages a local module's state at its path in the store, with a fallback while it isn't there.
 */
export class LocalState {
  private readonly create: () => Container
  /** The state object that was last seen, which is still used after the module's removal. */
  private latest!: Container
  /** The fallback for reads while the store has nothing at the path. */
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

  /**
   * The module's state. If the store lacks it, as after the devtools' time travel to before the
   * mount, this is a fresh initial state.
   */
  get value(): Container {
    if (this.removed) return this.latest
    return (this.latest = this.find() ?? (this.spare ??= reactive(this.create())))
  }

  /** Returns the state for a mutation, and first puts it back if `replaceState` has dropped it. */
  forWriting(): Container {
    if (!this.removed && !this.find()) this.attach(this.value)
    return this.value
  }

  /**
   * Adds the keys of `initial` that the state lacks. Keys can be missing if the state came from
   * `replaceState`, or from another instance with the same module name.
   */
  fillIn(initial: InitialState): void {
    const state = this.forWriting()
    const defaults = typeof initial === 'function' ? initial() : (initial ?? {})
    withinCommit(this.store, () => {
      for (const key of Object.keys(defaults)) {
        if (!hasOwn(state, key)) setKey(state, key, deepCopy(defaults[key]))
      }
    })
  }

  /** Puts the state back if registering or unregistering a parent module has dropped it. */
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
      // After a `replaceState`, Vuex's module tree still holds the old state object. If the key
      // stayed there, the next mount would mistake it for one that the store declares.
      delete declaringState(this.store, this.path)?.[name]
    })
  }

  private find(): Container | undefined {
    const state = readPath(this.store.state, this.path)
    return isObject(state) ? state : undefined
  }

  /** Puts `state` in the store at the module's path, and creates the parents that are missing. */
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
