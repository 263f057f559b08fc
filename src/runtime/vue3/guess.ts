// Binds a tag whose name resolves to no registered component. It may still be one, because Vuetify,
// Quasar, Nuxt and other auto-importers put their components straight into the compiled template.
// Only the tag's first VNode shows which component it is.
import { effect, mergeProps, shallowRef, stop, triggerRef } from 'vue'
import type { VNode } from 'vue'
import type { Container } from '../reactivity'
import type { Bindings, Host, Member, Method, Values } from '../types'
import { feed, feedModifiers, ignoreUpdate } from './feed'
import { withValues } from './host'
import { hasOptionsApi } from './instance'
import type { Vue3Instance } from './instance'
import { createMark, markedProps, markOf } from './mark'
import { withoutSiteProps } from './props'
import type { PropsFor } from './props'

/**
 * Returns a function that computes a site's props. Until the child is known, it guesses that every
 * name is a prop. When the first VNode reveals the child, the wrong guesses are removed from it.
 */
export function createGuesser(
  bindings: Bindings,
  members: Member[],
  propsFor: PropsFor,
): (owner: Vue3Instance, values?: Values) => Container {
  // The discovered child is kept for each app, because a unit test's app may have stubbed it.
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

    // The mark may fire again, because a child can pass its VNode's hooks on to a component that it
    // renders, as Quasar's fields do. Only the first call counts.
    const mark = createMark(bindings, (instance, options) => {
      if (exact) return options
      settle(instance.vnode)
      return markOf(instance.vnode)?.adopt(instance, options) ?? options
    })
    const guess: Container = hasOptionsApi() ? withValues(markedProps(mark, owner), values) : {}
    // Vue looks up no options for an element or a functional child, so the mark never fires for
    // them, and this hook settles the guess instead.
    guess.onVnodeBeforeMount = (vnode: VNode) => {
      if (exact) return
      for (const hook of [settle(vnode).onVnodeBeforeMount ?? []].flat()) (hook as Method)(vnode)
    }

    // A value that turns out to be no prop must not make the parent render again when it changes.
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

/**
 * Returns `read()` for the current render. When its dependencies change, the component renders
 * again only if `matters()` is true at that time.
 */
function readWhile({ scope }: Vue3Instance, read: () => unknown, matters: () => boolean): unknown {
  const result = shallowRef<unknown>()
  function scheduler(): void {
    stop(runner)
    if (matters()) triggerRef(result)
  }
  const runner = scope.run(() => effect(() => (result.value = read()), { scheduler }))!
  return result.value
}

/**
 * Replaces the guessed props on `vnode` with the `exact` ones, so that the next render finds no
 * difference. Returns `exact`.
 */
function replaceGuess(vnode: VNode, guess: Container, exact: Container): Container {
  const props = vnode.props!
  // The values from the render are kept, because the instance already has them and the store may
  // have changed since.
  for (const key in exact) if (key in guess && !key.startsWith('on')) exact[key] = guess[key]
  const settled = mergeProps(exact, withoutSiteProps(props, guess))
  for (const key in props) {
    if (key in settled) continue
    delete props[key]
    if (vnode.component) delete vnode.component.attrs[key]
    else (vnode.el as Element).removeAttribute(key)
  }
  Object.assign(props, settled)
  return exact
}
