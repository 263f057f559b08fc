// A tag that is registered nowhere may still be a component: Vuetify, Quasar, Nuxt and other
// auto-importers put theirs into the compiled template. Only its first VNode shows which.
import { effect, mergeProps, shallowRef, stop, triggerRef } from 'vue'
import type { VNode } from 'vue'
import type { Container } from '../reactivity'
import type { Bindings, Host, Member, Method, Values } from '../types'
import { feed, feedModifiers, ignoreUpdate } from './feed'
import { withValues } from './host'
import { hasOptionsApi } from './instance'
import type { Vue3Instance } from './instance'
import { createMark, markedProps, markOf } from './mark'
import { withoutOurs } from './props'
import type { PropsFor } from './props'

/** Until the child is known, every name is given as a prop. Those that it doesn't declare are then taken back. */
export function createGuesser(
  bindings: Bindings,
  members: Member[],
  propsFor: PropsFor,
): (owner: Vue3Instance, values?: Values) => Container {
  // For each app, as a unit test may have put a stub in the child's place.
  const seen = new WeakMap<object, unknown>()

  return (owner, values) => {
    const child = seen.get(owner.appContext)
    if (child) return propsFor(child, owner, values)

    let exact: Container | undefined
    function settle(vnode: VNode): Container {
      seen.set(owner.appContext, vnode.type)
      exact = propsFor(vnode.type, owner, values)
      return replaceGuess(vnode, guess, exact)
    }

    // A child may hand its VNode's hooks on to what it renders, as Quasar's fields do.
    const mark = createMark(bindings, (instance, options) => {
      if (exact) return options
      settle(instance.vnode)
      return markOf(instance.vnode)?.adopt(instance, options) ?? options
    })
    const guess: Container = hasOptionsApi() ? withValues(markedProps(mark, owner), values) : {}
    // An element and a functional child have no options to ask for.
    guess.onVnodeBeforeMount = (vnode: VNode) => {
      if (exact) return
      for (const hook of [settle(vnode).onVnodeBeforeMount ?? []].flat()) (hook as Method)(vnode)
    }

    // What turns out to be no prop must not make the parent render again when it changes.
    const revocable = (name: string, get: Method) => (host: Host) =>
      readWhile(
        owner,
        () => get.call(host, host),
        () => !exact || name in exact,
      )
    const fed = members.map(({ get, ...rest }) => ({
      ...rest,
      get: get && revocable(rest.name, get),
    }))
    feed(guess, fed, owner, values, ignoreUpdate)
    feedModifiers(guess, fed)
    return guess
  }
}

/** Reads a value for the running render. When it changes, that renders again only if `matters()`. */
function readWhile({ scope }: Vue3Instance, read: () => unknown, matters: () => boolean): unknown {
  const result = shallowRef<unknown>()
  function scheduler(): void {
    stop(runner)
    if (matters()) triggerRef(result)
  }
  const runner = scope.run(() => effect(() => (result.value = read()), { scheduler }))!
  return result.value
}

/** Makes `vnode` what it would have been with the child known, so the next render finds no change. */
function replaceGuess(vnode: VNode, guess: Container, exact: Container): Container {
  const props = vnode.props!
  // The instance has the values of the render, and the store may have moved on since.
  for (const key in exact) if (key in guess && !key.startsWith('on')) exact[key] = guess[key]
  const settled = mergeProps(exact, withoutOurs(props, guess))
  for (const key in props) {
    if (key in settled) continue
    delete props[key]
    if (vnode.component) delete vnode.component.attrs[key]
    else (vnode.el as Element).removeAttribute(key)
  }
  Object.assign(props, settled)
  return exact
}
