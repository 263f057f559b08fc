import { camelize, getCurrentInstance } from 'vue'
import type { ComponentInternalInstance, VNode } from 'vue'
import { warnAboutSetup } from '../dev'
import { hideProps, replaceMembers } from '../members'
import type { Member, MergedOptions } from '../members'
import type { Container } from '../reactivity'
import type { Bindings, Host, Method, Values } from '../types'
import { trackerOf } from '../vuex-internals'

export interface Definition {
  props?: string[] | Container
  emits?: unknown
  mixins?: Definition[]
  extends?: Definition
  beforeCreate?: Method | Method[]
  setup?: () => Render | Promise<Render>
  __asyncLoader?: unknown
  __asyncResolved?: unknown
}

type Render = () => VNode | null | undefined

interface Instance extends Host {
  $: ComponentInternalInstance & { ctx: Container; setupState: object }
  $options: MergedOptions
}

const propNames = ({ props = [] }: Definition): string[] =>
  Array.isArray(props) ? props : Object.keys(props)

export const declaresProp = (child: Definition | undefined, name: string): boolean =>
  !!child &&
  (propNames(child).some((prop) => camelize(prop) === camelize(name)) ||
    [child.extends, ...(child.mixins ?? [])].some((base) => declaresProp(base, name)))

// Compiled templates read a data key as `$data.name`, so the binding has to answer there too.
function forwardData(data: Container, name: string, { $: { ctx } }: Instance): void {
  Object.defineProperty(data, name, {
    configurable: true,
    get: () => ctx[name],
    set: (value) => (ctx[name] = value),
  })
}

/** Inherits from `child` rather than copying it, so a hot-updated template shows through. */
export function deriveStateful(
  child: Definition,
  members: Member[],
  valueNames: string[],
  bindings: Bindings,
): Definition {
  const apps = new WeakSet<object>()

  function adopt(this: Instance): void {
    const instance = getCurrentInstance() as Instance['$']
    const app = instance.appContext
    if (!apps.has(app)) {
      apps.add(app)
      replaceMembers(this.$options, members, bindings, forwardData)
      // A child that is only passed values needs no store.
      const store = app.config.globalProperties.$store as Host['$store'] | undefined
      if (store) trackerOf(store)
    }
    if (process.env.NODE_ENV !== 'production') {
      warnAboutSetup(bindings, members, instance.setupState)
    }
    hideProps(instance.props, valueNames)
    // Vue has taken the options by now. From here on the instance is the child's own, so
    // recursive tags resolve to the unbound child, and hot updates find its definition.
    instance.type = child as never
  }

  return {
    __proto__: child,
    // With mixins, even none, Vue merges the options into a copy for each app, which we may edit.
    mixins: [valueNames.length ? { props: valueNames } : [], child.mixins ?? []].flat(),
    beforeCreate: child.beforeCreate ? [child.beforeCreate, adopt].flat() : adopt,
  } as Definition
}

/** A functional child that lists its props would take any other name for an attribute. */
export function deriveFunctional(child: Definition & Method, members: Member[]): Definition {
  const missing = members.filter(({ name }) => !declaresProp(child, name)).map(({ name }) => name)
  if (!child.props || !missing.length) return child
  const props = Array.isArray(child.props)
    ? [...child.props, ...missing]
    : { ...child.props, ...Object.fromEntries(missing.map((name) => [name, null])) }
  return Object.assign(child.bind(undefined), child, { props })
}

/** Lets Vue's own wrapper load the child, then binds what that wrapper renders. */
export function deriveAsync(
  wrapper: Definition,
  valueNames: string[],
  rebind: (vnode: VNode, values: Values) => unknown,
): Definition {
  return {
    __proto__: wrapper,
    props: valueNames,
    setup(values: Values) {
      const relay = (render: Render) => () => {
        const vnode = render()
        if (!vnode) return vnode
        vnode.props = { ...vnode.props }
        for (const name of valueNames) delete vnode.props[name]
        return vnode.type === wrapper.__asyncResolved ? rebind(vnode, values) : vnode
      }
      const render = wrapper.setup!()
      return 'then' in render ? render.then(relay) : relay(render)
    },
  } as unknown as Definition
}
