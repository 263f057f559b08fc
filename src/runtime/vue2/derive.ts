import { warnAboutSetup } from '../dev'
import { replaceMembers } from '../members'
import type { Container } from '../reactivity'
import type { Bindings, Member, Method } from '../types'
import type { Constructor, Vue2Instance, Vue2Options } from './types'

/** A constructor whose instances are the child's, with `members` in place of what has their names. */
export function deriveStateful(
  Child: Constructor,
  members: Member[],
  bindings: Bindings,
): Constructor {
  let base: Vue2Options | undefined
  let seen: Vue2Options
  let options: Vue2Options

  // Tools change a constructor's options in place: Nuxt its `data` for each route, and a hot update
  // its `render`. So ours inherit from the child's, and are made again when what they copy changes.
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
        process.env.NODE_ENV !== 'production' ? keepHidden : undefined,
      )
      // `keep-alive` knows a child without a name by its tag.
      options._componentTag = bindings.tag
      answerAsProps(options, members)
      if (process.env.NODE_ENV !== 'production') inspectInstances(options, members, bindings)
    }
    return options
  }

  // While it extends, Vue puts computed properties on the prototype, and warns of an odd name, such
  // as the file's path that Nuxt gives a page.
  const Derived = Child.extend({ name: 'bound', computed: currentOptions().computed })
  Object.defineProperty(Derived, 'options', { get: currentOptions, set() {} })
  for (const { name, method } of members) {
    if (method) Object.defineProperty(Derived.prototype, name, { writable: true })
  }
  // Nuxt and hot updates know an instance by its constructor, which has to be the child's. Vue reads
  // the options from it once, before it sets `_isMounted`.
  Object.defineProperty(Derived.prototype, 'constructor', {
    get(this: Vue2Instance) {
      return this._isMounted === undefined ? Derived : Child
    },
  })
  // If only a WeakMap reaches a constructor, V8 drops its instances' shapes whenever none is alive,
  // and with them Vue's optimized code. The site holds its latest alone, so that others can go.
  return (bindings.derived = Derived)
}

/** On a route change Nuxt assigns each key of `data()` again, and Vue would warn of the one that a binding replaced. */
function keepHidden(data: Container, name: string, vm: Vue2Instance): void {
  vm.$on('hook:created', () => Object.defineProperty(data, name, { writable: true }))
}

/** The build can't see a global mixin's props, so it may have taken one for a member. */
function answerAsProps(options: Vue2Options, members: Member[]): void {
  for (const { name } of members) {
    if (!options.props?.[name]) continue
    function answer(this: Vue2Instance & Container): void {
      Object.defineProperty(this.$props, name, { get: () => this[name], set() {} })
      this.$on(`update:${name}`, (value: unknown) => (this[name] = value))
    }
    options.created = [answer, ...(options.created ?? [])]
  }
}

function inspectInstances(options: Vue2Options, members: Member[], bindings: Bindings): void {
  function inspect(this: Vue2Instance): void {
    warnAboutSetup(bindings, members, this._setupState)
  }
  options.created = [...(options.created ?? []), inspect]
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
