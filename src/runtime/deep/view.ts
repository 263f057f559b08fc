// The proxies that a deep model hands out. They read the store, and turn each write into an edit.
import { assertSafe, writePath } from '../path'
import { deleteKey, hasOwn } from '../reactivity'
import type { Container, Key } from '../reactivity'
import type { Method } from '../types'
import { collectionMember } from './collections'
import { isCollection, isPart, keyIn, originals, rawOf, toStored } from './data'
import { isReactive, isVue2, reactive } from '../vue'

/** A change of one part. */
export interface DeepEdit {
  /** Set for an assignment. */
  assigned?: { key: Key; value: unknown }
  apply(container: Container): void
}

/** Makes an edit of `part`, by whatever commit that takes. */
export type DeepWriter = (part: DeepPart, edit: DeepEdit) => void

const MUTATING_ARRAY_METHOD = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/
const FINDS_AN_ITEM = /^(includes|indexOf|lastIndexOf)$/
const ARRAY = Array.prototype as unknown as Record<string | symbol, Method>

/** The parts that have one writer. Each object has one proxy here. */
export class View {
  private readonly parts = new WeakMap<object, DeepPart>()
  private successors?: WeakMap<object, Container>

  constructor(readonly write: DeepWriter) {}

  /** `value` stands at `key` below `above`, or without a key at `above` itself. */
  show(value: unknown, above: Key[], key?: Key): unknown {
    if (typeof value !== 'object' || !value) return value
    let part = this.parts.get(value)
    if (!part) {
      if (!isPart(value) || originals.has(value)) return value
      this.parts.set(value, (part = new DeepPart(this, value)))
    }
    // It is in the store, though a write may have replaced it before.
    this.successors?.delete(rawOf(value))
    part.seen = value as Container
    part.seenAt(above, key)
    return part.proxy
  }

  /** Makes the proxy of an object that a write has replaced stand for its replacement. */
  follow(old: object, replacement: Container): void {
    const successors = (this.successors ??= new WeakMap())
    successors.set(rawOf(old), replacement)
    successors.delete(rawOf(replacement))
  }

  latestOf(target: Container): Container {
    for (let next; (next = this.successors?.get(rawOf(target)));) target = next
    return target
  }
}

/** One object, array, map or set of the store, and the handler of its proxy. */
export class DeepPart implements ProxyHandler<Container> {
  readonly proxy: Container
  /** Where it was last seen. It may have moved since. */
  path!: Key[]
  private above?: Key[]
  private key?: Key
  private observer?: object
  private readonly isCollection: boolean

  constructor(
    private readonly view: View,
    /** As Vue gives it, so that reads are tracked. */
    public seen: Container,
  ) {
    this.isCollection = isCollection(seen)
    this.proxy = new Proxy(seen, this)
    originals.set(this.proxy, this)
  }

  get target(): Container {
    return (this.seen = this.view.latestOf(this.seen))
  }

  seenAt(above: Key[], key: Key | undefined): void {
    if (above === this.above && key === this.key) return
    this.above = above
    this.key = key
    this.path = key === undefined ? above : [...above, key]
  }

  edit(edit: DeepEdit): void {
    this.view.write(this, edit)
  }

  /** The proxy for the value that this part has at `key`. */
  show(value: unknown, key: Key): unknown {
    return this.view.show(value, this.path, key)
  }

  get(_: Container, key: string | symbol): unknown {
    const { target } = this
    if (Array.isArray(target) && typeof ARRAY[key] === 'function' && key !== 'constructor') {
      return this.arrayMethod(key)
    }
    const isVues = typeof key === 'string' && (key.startsWith('__v_') || key === '__ob__')
    if (isVues) return this.answerVue(key)
    if (this.isCollection) return collectionMember(this, key)
    if (typeof key === 'symbol') return target[key as never]
    const value = target[key]
    return key === '__proto__' ? value : this.show(value, keyIn(target, key))
  }

  set(_: Container, key: string, given: unknown): boolean {
    // `Vue.set` does this before it splices.
    if (key === 'length' && Array.isArray(this.target) && given === this.target.length) return true
    const assigned = { key: keyIn(this.target, key), value: toStored(given) }
    assertSafe([key])
    this.edit({
      assigned,
      apply: (container) => writePath(container, [assigned.key], assigned.value),
    })
    return true
  }

  /** This is how `Vue.set` adds a key. */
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
    // Vue 2 asks this before it observes a value, which on the proxy would be a write.
    if (isVue2 && key === '__ob__') reactive({ target: this.target })
    return Reflect.getOwnPropertyDescriptor(this.target, key)
  }

  /** Vue's own versions of these would hand out the store's objects. */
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
      // What stands there for the first time, and once, needs no second look.
      const unused = new Set(before)
      const stored = items.map((item) => (unused.delete(item) ? rawOf(item) : toStored(item)))
      this.edit({ apply: (container) => replaceItems(container as never, stored) })
      return result === items ? this.proxy : result
    }
  }

  /** A `watchEffect` that pushes must not come to depend on the array, as it doesn't in Vue 3. */
  private untrackedItems(): unknown[] {
    const isWatched = !isVue2 && isReactive(this.target)
    return Array.from(rawOf(this.target) as never, (item: unknown, at) =>
      this.show(isWatched && isPart(item) ? reactive(item) : item, at),
    )
  }

  /** Keeps Vue from wrapping or unwrapping the proxy, either of which would lose its writes. */
  private answerVue(key: string): unknown {
    const { target } = this
    if (isVue2) {
      const real = target.__ob__ as { dep: { id: number; depend(): void } } | undefined
      if (key !== '__ob__' || !real) return key === '__v_skip' && !real
      // `Vue.set` works on the observer's `value`. The commit does the notifying.
      const { dep } = real
      return (this.observer ??= Object.assign(Object.create(real) as object, {
        value: this.proxy,
        dep: { id: dep.id, depend: () => dep.depend(), notify() {} },
      }))
    }
    // Refs and reactive objects store a readonly proxy as it is.
    if (key === '__v_isReadonly') return true
    // Of an array that passes for reactive, `v-for` would take the raw items.
    if (key === '__v_raw')
      return Array.isArray(target) || !isReactive(target) ? rawOf(target) : target
    return undefined
  }
}

/** One splice, of no more than has changed. */
function replaceItems(array: unknown[], items: unknown[]): void {
  const old = rawOf(array)
  const shared = Math.min(old.length, items.length)
  let start = 0
  while (start < shared && Object.is(rawOf(old[start]), items[start])) start++
  array.splice(start, old.length - start, ...items.slice(start))
}
