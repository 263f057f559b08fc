import { getCurrentInstance } from 'vue'
import { warnNoComponent } from '../dev'
import { listMembers } from '../members'
import type { Bindings, Host, Method, Values } from '../types'
import { deriveAsync, deriveStateful } from './derive'
import { feed, logOnCreate } from './feed'
import { camelize, findComponent } from './names'
import type { Constructor, Instance, Options, RenderContext, VNode } from './types'

/** `owner` holds the options of the component whose template has the tag. */
type Site = (owner: Options, child: unknown, values?: Values) => unknown

/** The owner of a tag in JSX, where there may be no `this`. */
export const currentOwner = (): Options =>
  (getCurrentInstance()!.proxy as unknown as Instance).$options

type Render = (context: RenderContext) => VNode

const functional = (render: Render, model?: Options['model']): object => ({
  functional: true,
  model,
  render: (_: unknown, context: RenderContext) => render(context),
})

/**
 * Makes a use site: a function from the child to what `<component :is>` should render. That is a
 * derived constructor, behind a functional component when there are props to add. Vue 2 replaces
 * a functional component with what it renders, so no instance stands in between.
 */
export function bind(bindings: Bindings): Site {
  const members = listMembers(bindings)
  const plans = new WeakMap<object, unknown>()
  // Vue renders what a site returns before that site can be called again.
  let pending: Values | undefined

  function planAsync(factory: Method): unknown {
    const loader = deriveAsync(factory, (child) =>
      functional(({ parent, data, children }) =>
        parent.$createElement(site(parent.$options, child, data.asrValues), data, children),
      ),
    )
    return functional(({ parent, data, children }) =>
      parent.$createElement(loader, { ...data, asrValues: takePending() }, children),
    )
  }

  function planLoaded(Child: Constructor, valueNames: string[], tag?: string): unknown {
    const { options } = Child
    const fed = members.filter(({ name }) => options.functional || options.props?.[camelize(name)])
    const rest = members.filter((member) => !fed.includes(member))

    let Type = Child
    if (rest.length) Type = deriveStateful(Child, rest, valueNames, bindings)
    else if (options.functional && options.props) {
      // It would drop a prop that it doesn't list.
      Type = Child.extend({ props: fed.map(({ name }) => name) })
    }
    // `keep-alive` knows a child without a name by its tag.
    if (Type !== Child) Type.options._componentTag = tag

    const debug = process.env.NODE_ENV !== 'production' && bindings.debug
    if (!fed.length && !valueNames.length && !debug) return Type

    return functional(({ parent, data, children }) => {
      const values = takePending()
      const host: Host = { $store: parent.$store, ...values }
      const props = { ...data.props, ...(rest.length && values) }
      const extended = { ...data, props, on: { ...data.on } }
      feed(extended, fed, host, options, bindings)
      const vnode = parent.$createElement(Type, extended, children)
      if (process.env.NODE_ENV !== 'production' && debug) {
        logOnCreate([vnode].flat()[0], bindings, members, host)
      }
      return vnode
    }, options.model)
  }

  function takePending(): Values | undefined {
    const values = pending
    pending = undefined
    return values
  }

  const site: Site = (owner, given, values) => {
    const tag = typeof given === 'string' ? given : undefined
    const found = tag ? findComponent(owner.components, tag) : given
    if (!found) {
      if (process.env.NODE_ENV !== 'production' && tag) warnNoComponent(bindings, tag)
      return given
    }

    const Child = (typeof found === 'object' ? owner._base.extend(found) : found) as Constructor
    // A hot reload keeps the constructor and gives it a new prototype.
    const key = (process.env.NODE_ENV !== 'production' && Child.options && Child.prototype) || Child
    if (!plans.has(key)) {
      const type = Child.options
        ? planLoaded(Child, Object.keys(values ?? {}), tag)
        : planAsync(found as Method)
      plans.set(key, type)
    }
    pending = values
    return plans.get(key)
  }
  return site
}

/** Binds the page that a `<router-view>` shows: Vue Router 3 has no slot to do that in. */
export function bindRoute(bindings: Bindings): Site {
  const site = bind(bindings)
  let pending: [view: unknown, values?: Values] | undefined

  const relay = functional(({ parent, data, children }) => {
    const [view, values] = pending!
    pending = undefined
    const vnode = parent.$createElement(view, data, children)
    if (!vnode.componentOptions) return vnode
    const { Ctor, propsData: props, listeners: on } = vnode.componentOptions
    const pageData = { ...vnode.data, props, on, nativeOn: vnode.data?.on }
    return parent.$createElement(site(parent.$options, Ctor, values), pageData, children)
  })

  return (_, view, values) => {
    pending = [view, values]
    return relay
  }
}
