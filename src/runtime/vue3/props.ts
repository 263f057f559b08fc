import { camelize } from 'vue'
import type { VNode } from 'vue'
import type { Container } from '../reactivity'
import { cached } from '../remember'
import type { Values } from '../types'
import type { Vue3Options, Vue3Instance } from './instance'

/** Returns the props that a use site adds to its tag for the given child. */
export type PropsFor = (child: unknown, owner: Vue3Instance, values?: Values) => Container

export const updateListener = /* @__PURE__ */ cached((name) => `onUpdate:${camelize(name)}`)

/** Whether the child declares the prop `name`, itself or through `mixins` or `extends`. */
export function declaresProp(child: Vue3Options | undefined, name: string): boolean {
  if (!child) return false
  const { props = [], mixins = [] } = child
  return (
    (Array.isArray(props) ? props : Object.keys(props)).some(
      (prop) => camelize(prop) === camelize(name),
    ) || [child.extends, ...mixins].some((base) => declaresProp(base, name))
  )
}

/**
 * Returns the tag's own props, by removing from `merged` the props and listeners that a site added.
 */
export function withoutSiteProps(merged: Container | null, siteProps: Container): Container {
  const own = { ...merged }
  for (const [key, value] of Object.entries(siteProps)) {
    const given = own[key]
    if (Object.is(given, value)) delete own[key]
    else if (key.startsWith('on') && Array.isArray(given)) {
      const others = given.filter((listener) => ![value].flat().includes(listener))
      own[key] = others.length === 1 ? others[0] : others
    }
  }
  return own
}

/**
 * Returns a VNode hook that moves `names` from a functional child's attributes to its props. If
 * such a child has a `props` option, Vue treats every other name as an attribute.
 */
export function declareOnMount(names: string[]): (vnode: VNode) => void {
  return ({ component }) => {
    const instance = component as Vue3Instance
    const [declared, toCast] = instance.propsOptions
    const props = { ...declared }
    for (const name of names) {
      props[camelize(name)] = {}
      instance.props[camelize(name)] = instance.attrs[name]
      delete instance.attrs[name]
    }
    instance.propsOptions = [props, toCast]
  }
}

const GIVEN = 'asr:given'

/**
 * Does the job of `declareOnMount` on a server, where VNode hooks don't run. The values travel in
 * one hidden prop. The `default` function of a second hidden prop copies them into the props,
 * because it is the only user code that Vue calls with the props before the render.
 */
export function declareOnServer(child: Vue3Options, names: string[], props: Container): void {
  const own = child.props!
  if (!(GIVEN in own)) {
    const unpack = (all: Container): void =>
      void Object.assign(all, all[GIVEN], { [GIVEN]: undefined })
    const listed = Array.isArray(own) ? Object.fromEntries(own.map((name) => [name, null])) : own
    child.props = { ...listed, [GIVEN]: null, 'asr:unpack': { default: unpack } }
  }
  const given: Container = (props[GIVEN] = {})
  for (const name of names) {
    given[camelize(name)] = props[name]
    delete props[name]
  }
}
