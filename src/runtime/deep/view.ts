// The proxies that a deep model gives the child. Reads go to the store's objects, and each write
// becomes a `DeepEdit` that is committed.
import { assertSafe, writePath } from '../path'
import { deleteKey, hasOwn } from '../reactivity'
import type { Container, Key } from '../reactivity'
import type { Method } from '../types'
import { collectionMember } from './collections'
import { isCollection, isPart, keyIn, originals, rawOf, toStored } from './data'
import { isReactive, isVue2, reactive } from '../vue'

/** A change to one part (an object, array, `Map` or `Set`) of a deep model. */
export interface DeepEdit {
  /** The key and its new value, if the change is an assignment. */
  assigned?: { key: Key; value: unknown }
  /** Makes the change on `container`, which is the part or a copy of it. */
  apply(container: Container): void
}

/** Carries out an edit of `part`, by committing `asr/set` or by calling the target of VIA. */
export type DeepWriter = (part: DeepPart, edit: DeepEdit) => void

const MUTATING_ARRAY_METHOD = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/
const FINDS_AN_ITEM = /^(includes|indexOf|lastIndexOf)$/
const ARRAY = Array.prototype as unknown as Record<string | symbol, Method>

/** Creates and caches the proxies whose edits go to one writer. Each object gets one proxy. */
export class View {
  private readonly parts = new WeakMap<object, DeepPart>()
  /** Maps an object that a write has replaced to the copy that replaced it. */
  private successors?: WeakMap<object, Container>

  constructor(readonly write: DeepWriter) {}

  /**
   * Returns the proxy for `value`, or `value` itself if it is no part. The value was read at the
   * path `[...above, key]`, or at `above` if there is no key.
   */
  show(value: unknown, above: Key[], key?: Key): unknown {
    if (typeof value !== 'object' || !value) return value
    let part = this.parts.get(value)
    if (!part) {
      if (!isPart(value) || originals.has(value)) return value
      this.parts.set(value, (part = new DeepPart(this, value)))
    }
    // The object was just read from the store, so any earlier replacement of it is out of date.
    this.successors?.delete(rawOf(value))
    part.seen = value as Container
    part.seenAt(above, key)
    return part.proxy
  }

  /** Redirects the proxy of `old` to `replacement`, the copy that a write has put in its place. */
  follow(old: object, replacement: Container): void {
    const successors = (this.successors ??= new WeakMap())
    successors.set(rawOf(old), replacement)
    successors.delete(rawOf(replacement))
  }

  /** Returns the newest replacement of `target`, or `target` if it wasn't replaced. */
  latestOf(target: Container): Container {
    for (let next; (next = this.successors?.get(rawOf(target)));) target = next
    return target
  }
}

/** The proxy handler for one object, array, `Map` or `Set` of the store. */
export class DeepPart implements ProxyHandler<Container> {
  readonly proxy: Container
  /** The path at which the object was last read. It may have moved since. */
  path!: Key[]
  private above?: Key[]
  private key?: Key
  private observer?: object
  private readonly isCollection: boolean

  constructor(
    private readonly view: View,
    /** The object in its reactive form, so that Vue tracks reads through it. */
    public seen: Container,
  ) {
    this.isCollection = isCollection(seen)
    this.proxy = new Proxy(seen, this)
    originals.set(this.proxy, this)
  }

  get target(): Container {
    return (this.seen = this.view.latestOf(this.seen))
  }

  /**
   * Updates `path`. The array is rebuilt only if the position differs from that of the last read.
   */
  seenAt(above: Key[], key: Key | undefined): void {
    if (above === this.above && key === this.key) return
    this.above = above
    this.key = key
    this.path = key === undefined ? above : [...above, key]
  }

  edit(edit: DeepEdit): void {
    this.view.write(this, edit)
  }

  /** Returns the proxy for `value`, which this part holds at `key`. */
  show(value: unknown, key: Key): unknown {
    return this.view.show(value, this.path, key)
  }

  get(_: Container, key: string | symbol): unknown {
    const { target } = this
    if (Array.isArray(target) && typeof ARRAY[key] === 'function' && key !== 'constructor') {
      return this.arrayMethod(key)
    }
    const isVueField = typeof key === 'string' && (key.startsWith('__v_') || key === '__ob__')
    if (isVueField) return this.vueField(key)
    if (this.isCollection) return collectionMember(this, key)
    if (typeof key === 'symbol') return target[key as never]
    const value = target[key]
    return key === '__proto__' ? value : this.show(value, keyIn(target, key))
  }

  set(_: Container, key: string, given: unknown): boolean {
    // `Vue.set` assigns an array's current length before it splices. That needs no commit.
    if (key === 'length' && Array.isArray(this.target) && given === this.target.length) return true
    const assigned = { key: keyIn(this.target, key), value: toStored(given) }
    assertSafe([key])
    this.edit({
      assigned,
      apply: (container) => writePath(container, [assigned.key], assigned.value),
    })
    return true
  }

  /**
   * On Vue 2, `Vue.set` adds a key with `Object.defineProperty`. It is treated as an assignment.
   */
  defineProperty(target: Container, key: string, descriptor: PropertyDescriptor): boolean {
    return this.set(target, key, descriptor.get ? descriptor.get() : descriptor.value)
  }

  deleteProperty(_: Container, key: string): boolean {
    if (hasOwn(this.target, key)) this.edit({ apply: (container) => deleteKey(container, key) })
    return true
  }

  has(_: Container, key: string): boolean {
    return key in this.target
  }

  ownKeys(): (string | symbol)[] {
    return Reflect.ownKeys(this.target)
  }

  getOwnPropertyDescriptor(_: Container, key: string): PropertyDescriptor | undefined {
    // Vue 2 looks for an own `__ob__` before it observes a value. Observing the proxy would define
    // properties on it, which count as writes, so the target is made reactive first.
    if (isVue2 && key === '__ob__') reactive({ target: this.target })
    return Reflect.getOwnPropertyDescriptor(this.target, key)
  }

  /**
   * Returns an array method for the proxy. Vue's instrumented versions can't be used, because they
   * would return the store's own objects. A mutating method runs on a copy, and makes one edit.
   */
  private arrayMethod(name: string | symbol): Method {
    const method = ARRAY[name]
    if (typeof name === 'symbol') return method
    if (FINDS_AN_ITEM.test(name)) {
      return (item: unknown, ...rest: unknown[]) =>
        method.call(Array.from(this.target as never, rawOf), rawOf(item), ...rest)
    }
    if (!MUTATING_ARRAY_METHOD.test(name)) return method
    return (...args: unknown[]) => {
      const before = this.untrackedItems()
      const items = before.slice()
      const result = method.apply(items, args)
      // The first occurrence of an old item is only unwrapped. A new or duplicated item goes
      // through `toStored`, which searches it for proxies and marks it as maybe shared.
      const unused = new Set(before)
      const stored = items.map((item) => (unused.delete(item) ? rawOf(item) : toStored(item)))
      this.edit({ apply: (container) => replaceItems(container as never, stored) })
      return result === items ? this.proxy : result
    }
  }

  /**
   * Returns the proxies of the array's items without tracking the read. As with Vue 3's own arrays,
   * a `watchEffect` that pushes must not come to depend on the array.
   */
  private untrackedItems(): unknown[] {
    const isWatched = !isVue2 && isReactive(this.target)
    return Array.from(rawOf(this.target) as never, (item: unknown, at) =>
      this.show(isWatched && isPart(item) ? reactive(item) : item, at),
    )
  }

  /**
   * Returns the value of one of Vue's internal keys, `__ob__` or `__v_…`. The values keep Vue from
   * wrapping or unwrapping the proxy, because writes would bypass it in either case.
   */
  private vueField(key: string): unknown {
    const { target } = this
    if (isVue2) {
      const real = target.__ob__ as { dep: { id: number; depend(): void } } | undefined
      if (key !== '__ob__' || !real) return key === '__v_skip' && !real
      // `Vue.set` writes to the observer's `value`, so that has to be the proxy. `notify` does
      // nothing, because the commit already notifies.
      const { dep } = real
      return (this.observer ??= Object.assign(Object.create(real) as object, {
        value: this.proxy,
        dep: { id: dep.id, depend: () => dep.depend(), notify() {} },
      }))
    }
    // Refs and reactive objects unwrap a proxy that is assigned to them, unless it is readonly.
    if (key === '__v_isReadonly') return true
    // Vue's `isReactive(proxy)` is true if `__v_raw` is reactive. For an array it must be false, or
    // `v-for` would iterate over the raw items and not over their proxies.
    if (key === '__v_raw')
      return Array.isArray(target) || !isReactive(target) ? rawOf(target) : target
    return undefined
  }
}

/** Gives `array` the content of `items` with one splice, which starts at the first difference. */
function replaceItems(array: unknown[], items: unknown[]): void {
  const old = rawOf(array)
  const shared = Math.min(old.length, items.length)
  let start = 0
  while (start < shared && Object.is(rawOf(old[start]), items[start])) start++
  array.splice(start, old.length - start, ...items.slice(start))
}
