import { warnAboutSetup } from '../dev'
import { replaceMembers } from '../members'
import type { MergedOptions } from '../members'
import type { Bindings, Member, Method } from '../types'
import type { Constructor, Instance, Options } from './types'

export function deriveStateful(
  Child: Constructor,
  members: Member[],
  bindings: Bindings,
): Constructor {
  function takeRender(this: Instance): void {
    this.$options.render = Child.options.render
    this.$options.staticRenderFns = Child.options.staticRenderFns
  }

  function inspect(this: Instance): void {
    warnAboutSetup(bindings, members, this._setupState)
  }

  // Vue puts computed properties on the prototype while it extends.
  const own: MergedOptions = { computed: Child.options.computed }
  replaceMembers(own, members, bindings)
  const Derived = Child.extend({
    computed: own.computed,
    ...(process.env.NODE_ENV !== 'production' && { beforeCreate: takeRender, created: inspect }),
  })
  // If only a WeakMap reaches a constructor, V8 drops its instances' shapes whenever none is alive,
  // and with them Vue's optimized code. The site holds its latest alone, so that others can go.
  bindings.derived = Derived
  let { options } = Derived
  function adopt(merged: Options): void {
    options = merged
    replaceMembers(options, members, bindings)
    // `keep-alive` knows a child without a name by its tag.
    options._componentTag = bindings.tag
    // Its recursive uses stay unbound, though Vue registers each constructor under its own name.
    if (options.name)
      Object.defineProperty(options.components, options.name, { get: () => Child, set() {} })
  }
  adopt(options)
  // Vue merges the options anew after a late `Vue.mixin`. A hook would cost every instance.
  Object.defineProperty(Derived, 'options', { get: () => options, set: adopt })
  for (const { name, method } of members) {
    if (method) Object.defineProperty(Derived.prototype, name, { writable: true })
  }

  if (process.env.NODE_ENV !== 'production') {
    // Hot reloading updates the constructor of the first instance, which has to be the child's.
    // Vue reads the options from it before it sets `_isMounted`.
    Object.defineProperty(Derived.prototype, 'constructor', {
      get(this: Instance) {
        return this._isMounted === undefined ? Derived : Child
      },
    })
  }
  return Derived
}

type Loaded = { default?: unknown }

/** An async factory, in any of Vue 2's three forms, that resolves to `wrap(child)`. */
export function deriveAsync(factory: Method, wrap: (child: unknown) => unknown): Method {
  const convert = (loaded: Loaded): unknown => wrap(loaded.default ?? loaded)

  return (resolve: Method, reject: Method) => {
    const result = factory((loaded: Loaded) => resolve(convert(loaded)), reject) as
      (Partial<Promise<Loaded>> & { component?: Promise<Loaded> }) | undefined
    if (result?.then) return result.then(convert)
    return result?.component ? { ...result, component: result.component.then(convert) } : result
  }
}
