import { warnAboutSetup } from '../dev'
import { replaceMembers } from '../members'
import type { Member, MergedOptions } from '../members'
import type { Bindings, Method } from '../types'
import { trackerOf } from '../vuex-internals'
import type { Constructor, Instance, Options } from './types'

export function deriveStateful(
  Child: Constructor,
  members: Member[],
  bindings: Bindings,
): Constructor {
  const replaced = new WeakSet<Options>()

  // Vue merges a constructor's options anew after a late `Vue.mixin`, so this can't be done ahead.
  function adopt(this: Instance): void {
    const options = Object.getPrototypeOf(this.$options) as Options
    if (!replaced.has(options)) {
      replaced.add(options)
      replaceMembers(options, members, bindings)
      if (options.name) options.components[options.name] = Child
    }
    if (this.$store) trackerOf(this.$store)
    if (process.env.NODE_ENV !== 'production') {
      this.$options.render = Child.options.render
      this.$options.staticRenderFns = Child.options.staticRenderFns
    }
  }

  function inspect(this: Instance): void {
    warnAboutSetup(bindings, members, this._setupState)
  }

  // Vue puts computed properties on the prototype while it extends.
  const own: MergedOptions = { computed: Child.options.computed }
  replaceMembers(own, members, bindings)
  const Derived = Child.extend({
    computed: own.computed,
    beforeCreate: adopt,
    ...(process.env.NODE_ENV !== 'production' && { created: inspect }),
  })
  // `keep-alive` knows a child without a name by its tag.
  Derived.options._componentTag = bindings.tag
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
