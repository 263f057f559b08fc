// Development warnings and hot reload support for Vue 3. Call these only behind
// `process.env.NODE_ENV !== 'production'`, so that production bundles drop them.
import { camelize, resolveDynamicComponent } from 'vue'
import type { VNode } from 'vue'
import { warnOfDeadBindings } from '../dead-bindings'
import { logBindings, warnAboutSetup, warnNoModel, warnOnce, warnOverridden } from '../dev'
import type { MergedOptions } from '../members'
import type { Container } from '../reactivity'
import { remembered } from '../remember'
import type { Bindings, Host, Member, Values } from '../types'
import { hostFor } from './feed'
import { hasOptionsApi } from './instance'
import type { Vue3Options, Vue3Instance } from './instance'
import { declaresProp, updateListener } from './props'

/**
 * Returns a cache key that changes each time the component is hot-reloaded, or undefined for a
 * component without hot updates. The key is stored on the options as `__asrRevision`, since a
 * reload deletes every key there that the new code lacks.
 */
export function hotRevision(given: object): object | undefined {
  const child = given as { __hmrId?: string; __asrRevision?: { of: object } }
  if (!child.__hmrId || !Object.isExtensible(child)) return undefined
  // Merged options start as a copy of the child, including this key. `of` detects such a copy, so
  // that each app's merged options get a key of their own.
  if (child.__asrRevision?.of !== child) child.__asrRevision = { of: child }
  return child.__asrRevision
}

function warnWithoutOptionsApi(bindings: Bindings): void {
  if (hasOptionsApi()) return
  warnOnce(bindings, '__VUE_OPTIONS_API__ is off, so only declared props can be bound.')
}

export function warnWithoutMembers(bindings: Bindings, child: Vue3Options): void {
  if (!child.__vapor) return warnWithoutOptionsApi(bindings)
  warnOnce(bindings, 'the child is a Vapor component, so only its declared props can be bound.')
}

/**
 * Warns of the `names` that the child doesn't declare as props. A Vapor parent passes every name as
 * a prop when the build couldn't read the child. Compiled code calls this in production too.
 */
export function warnUnlessProps(given: unknown, names: string[], binder: Bindings['binder']): void {
  if (process.env.NODE_ENV === 'production') return
  const child = resolveDynamicComponent(given) as Vue3Options | string
  if (typeof child !== 'object' || child.__asyncLoader) return
  for (const name of names.filter((name) => !declaresProp(child, name))) {
    const bindings = remembered([child, binder], () => ({ binder }))
    warnOnce(bindings, `"${name}" is no prop of the child, and in Vapor only props can be bound.`)
  }
}

/**
 * Returns the names of the child's props or events, including those from `mixins` and `extends`.
 */
function declared(child: Vue3Options | undefined, option: 'props' | 'emits'): string[] {
  const own = child?.[option] ?? []
  const bases = child ? [child.extends, ...(child.mixins ?? [])] : []
  return [
    ...(Array.isArray(own) ? own : Object.keys(own)),
    ...bases.flatMap((base) => declared(base, option)),
  ]
}

/** Warns of bindings that the child appears to ignore. */
export function inspectChild(bindings: Bindings, members: Member[], child: Vue3Options): void {
  if (typeof child === 'function' || child.__asyncLoader) return
  const emits = declared(child, 'emits')
  warnOfDeadBindings(bindings, members, {
    options: child,
    props: declared(child, 'props').map(camelize),
    modelProp: 'modelValue',
    emits: emits.length ? emits : undefined,
  })
}

/** Adds a hook to `options` that warns of bound names that the child's `setup` also returns. */
export function inspectMembers(
  options: MergedOptions,
  members: Member[],
  bindings: Bindings,
): void {
  const hooks = options as { beforeCreate?: unknown }
  const { beforeCreate } = hooks
  function inspect(this: { $: Vue3Instance }): void {
    warnAboutSetup(bindings, members, this.$.setupState)
  }
  hooks.beforeCreate = [beforeCreate ?? [], inspect].flat()
}

interface DebugRecord {
  bindings: Bindings
  members: Member[]
  fed: Member[]
  owner: Vue3Instance
  host: Host
}

/**
 * Adds a VNode hook and listeners to `props`, for `asr-debug` and for the warnings about props.
 * Those need the tag's own attributes, which Vue merges in only after the site has returned.
 */
export function inspectProps(props: Container, use: DebugRecord): void {
  const { bindings, fed, owner, host } = use
  if (!fed.length && !bindings.debug) return
  const inspector = remembered([owner, fed, ...Object.values(host)], () => createInspector(use))
  inspector.see(props)
}

/**
 * Like `inspectProps`, for the props that a global mixin declares. It leaves out `debug`, because
 * the site's own call of `inspectProps` already logs.
 */
export function inspectGlobalProps(
  props: Container,
  { binder }: Bindings,
  fed: Member[],
  owner: Vue3Instance,
  values: Values | undefined,
): void {
  const bindings = remembered([fed], () => ({ binder }))
  inspectProps(props, { bindings, members: fed, fed, owner, host: hostFor(owner, values) })
}

/**
 * Creates the hook and the listeners for `inspectProps`. They are reused at each render, so that
 * the child renders no more often than in production.
 */
function createInspector({ bindings, members, fed, host }: DebugRecord): {
  see(props: Container): void
} {
  // The names whose `update:` event the tag handles itself, so that a write needs no warning.
  const handled = new Set<string>()
  const listeners = Object.fromEntries(
    fed
      .filter(({ get, set }) => get && !set)
      .map(({ name }) => [
        updateListener(name),
        () => void (handled.has(name) || warnNoModel(bindings.binder, name)),
      ]),
  )
  let latest: Container
  let ownHook: unknown

  function onVnodeBeforeMount(vnode: VNode): void {
    if (!vnode.component) return
    const merged = Object.entries(vnode.props ?? {})
    for (const { name } of fed) {
      if (Array.isArray(vnode.props?.[updateListener(name)])) handled.add(name)
      const isOverridden = merged.some(
        ([key, value]) => camelize(key) === camelize(name) && !Object.is(value, latest[name]),
      )
      if (isOverridden) warnOverridden(bindings, name)
    }
    if (bindings.debug) logBindings(bindings, members, host)
    ;(ownHook as typeof onVnodeBeforeMount | undefined)?.(vnode)
  }

  return {
    see(props) {
      ownHook = props.onVnodeBeforeMount
      latest = Object.assign(props, listeners, { onVnodeBeforeMount })
    },
  }
}
