// Vue 2 reads an instance's options from its constructor. So a child gets its bound members through
// a constructor that is derived from its own.
import { warnAboutSetup } from '../dev'
import { replaceMembers } from '../members'
import type { Container } from '../reactivity'
import type { Bindings, Member, Method } from '../types'
import type { Constructor, Vue2Instance, Vue2Options } from './types'

/**
 * Returns a constructor whose instances behave as those of `Child`, but with `members` replacing
 * anything of the same name.
 */
export function deriveStateful(
  Child: Constructor,
  members: Member[],
  bindings: Bindings,
): Constructor {
  let base: Vue2Options | undefined
  let seen: Vue2Options
  let options: Vue2Options

  // Tools change a constructor's options in place: Nuxt replaces `data` for each route, and a hot
  // update replaces `render`. So the derived options inherit from the child's, and are rebuilt when
  // one of the options that they override has changed.
  function currentOptions(): Vue2Options {
    const own = Child.options
    const isCurrent =
      own === base &&
      own.data === seen.data &&
      own.computed === seen.computed &&
      own.methods === seen.methods &&
      own.inject === seen.inject
    if (!isCurrent) {
      seen = { ...(base = own) }
      options = Object.create(own) as Vue2Options
      replaceMembers(
        options,
        members,
        bindings,
        process.env.NODE_ENV !== 'production' ? reserveDataKey : undefined,
      )
      // `<keep-alive>` matches a child that has no `name` by its tag.
      options._componentTag = bindings.tag
      mirrorInProps(options, members)
      if (process.env.NODE_ENV !== 'production') inspectInstances(options, members, bindings)
    }
    return options
  }

  // `extend` defines the computed properties on the prototype. It also warns of an invalid name,
  // such as the file path that Nuxt gives a page, so it is given a valid one.
  const Derived = Child.extend({ name: 'bound', computed: currentOptions().computed })
  Object.defineProperty(Derived, 'options', { get: currentOptions, set() {} })
  for (const { name, method } of members) {
    if (method) Object.defineProperty(Derived.prototype, name, { writable: true })
  }
  // Nuxt and hot updates identify an instance by its `constructor`, so that has to be `Child`. Vue
  // reads the options from it only once, before it sets `_isMounted`, and then needs `Derived`.
  Object.defineProperty(Derived.prototype, 'constructor', {
    get(this: Vue2Instance) {
      return this._isMounted === undefined ? Derived : Child
    },
  })
  // The site keeps a strong reference. If only a WeakMap reached the constructor, V8 would drop its
  // instances' hidden classes whenever none is alive, and with them Vue's optimized code. Only the
  // latest constructor is kept, so that earlier ones can be collected.
  return (bindings.derived = Derived)
}

/**
 * Puts a non-enumerable placeholder in `data` for a key that a binding has replaced. On a route
 * change Nuxt assigns each key of `data()` again, and Vue would warn if one were missing.
 */
function reserveDataKey(data: Container, name: string, vm: Vue2Instance): void {
  vm.$on('hook:created', () => Object.defineProperty(data, name, { writable: true }))
}

/**
 * Handles a member that is also a prop, so that `$props` and the `update:` event reach the binding.
 * That happens with the props of a global mixin, which the build can't see.
 */
function mirrorInProps(options: Vue2Options, members: Member[]): void {
  for (const { name } of members) {
    if (!options.props?.[name]) continue
    function mirror(this: Vue2Instance & Container): void {
      Object.defineProperty(this.$props, name, { get: () => this[name], set() {} })
      this.$on(`update:${name}`, (value: unknown) => (this[name] = value))
    }
    options.created = [mirror, ...(options.created ?? [])]
  }
}

function inspectInstances(options: Vue2Options, members: Member[], bindings: Bindings): void {
  function inspect(this: Vue2Instance): void {
    warnAboutSetup(bindings, members, this._setupState)
  }
  options.created = [...(options.created ?? []), inspect]
}

type Loaded = { default?: unknown }

/**
 * Wraps an async component's factory, so that it resolves to `wrap(child)`. A factory may call
 * `resolve`, return a promise, or return `{ component: promise }`.
 */
export function deriveAsync(factory: Method, wrap: (child: unknown) => unknown): Method {
  const convert = (loaded: Loaded): unknown => wrap(loaded.default ?? loaded)

  return (resolve: Method, reject: Method) => {
    const result = factory((loaded: Loaded) => resolve(convert(loaded)), reject) as
      (Partial<Promise<Loaded>> & { component?: Promise<Loaded> }) | undefined
    if (result?.then) return result.then(convert)
    return result?.component ? { ...result, component: result.component.then(convert) } : result
  }
}
