// Members are the computed properties and methods that a use site adds to its child at run time.
// This file has the code for them that Vue 2 and Vue 3 share.
import { warnNoModel } from './dev'
import { isVue2 } from './vue'
import type { Container } from './reactivity'
import { remembered } from './remember'
import type { Accessors, Bindings, Host, Member, Members, Method } from './types'

/** A component's options, after Vue has merged its mixins into them. */
export interface MergedOptions extends Omit<Members, 'created'> {
  data?: Method
  inject?: string[] | Container
}

/** Flattens `computed` and `methods` into one list. */
export function listMembers({ computed = {}, methods = {} }: Members): Member[] {
  return [
    ...Object.entries(computed).map(([name, entry]) => {
      const { get, set } = typeof entry === 'function' ? ({ get: entry } as Accessors) : entry
      return { name, get, set }
    }),
    ...Object.entries(methods).map(([name, method]) => ({ name, method })),
  ]
}

/**
 * Wraps `members` so that their `this` is the instance's host and not the instance itself. The host
 * has the stores and the use site's values.
 */
export function throughHost<Vm>(members: Member[], hostOf: (vm: Vm) => Host): Member[] {
  const relay = (run: Method | undefined): Method | undefined =>
    run &&
    function (this: Vm, ...args: unknown[]) {
      return run.apply(hostOf(this), args)
    }
  return members.map(({ name, get, set, method }) => ({
    name,
    get:
      get &&
      function (this: Vm) {
        const host = hostOf(this)
        return get.call(host, host)
      },
    set: relay(set),
    method: relay(method),
  }))
}

/**
 * Returns `run` bound to `host`. The result is cached, because a new function at each render would
 * be a changed prop, and make the child render again.
 */
export const boundTo = (run: Method, owner: object, host: Host): Method =>
  remembered([owner, run, ...Object.values(host)], () => run.bind(host))

/** Returns the value to pass for a member that the child declares as a prop. */
export const valueOf = ({ get, method }: Member, owner: object, host: Host): unknown =>
  get ? get.call(host, host) : boundTo(method!, owner, host)

/** Creates the setter for a binding that is no model. It only warns, in development. */
export const ignoreWrite = (name: string, binder?: Bindings['binder']) => (): void => {
  if (process.env.NODE_ENV !== 'production') warnNoModel(binder, name)
}

function withoutInjection(names: string[] | Container, name: string): string[] | Container {
  if (Array.isArray(names)) return names.filter((other) => other !== name)
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  const { [name]: _, ...others } = names
  return others
}

/**
 * Adds `members` to `options`, and removes any computed property, method, injection or data key of
 * the same name. `options` must be a copy of the merged options, so that names from mixins are
 * covered and the child's own definition is never changed.
 */
export function replaceMembers(
  options: MergedOptions,
  members: Member[],
  bindings: Bindings,
  onDataReplaced?: (data: Container, name: string, vm: never) => void,
): void {
  const computed = { ...options.computed }
  const methods = { ...options.methods }
  for (const { name, get, set, method } of members) {
    let write = set ?? (computed[name] as Accessors | undefined)?.set
    delete computed[name]
    delete methods[name]
    options.inject &&= withoutInjection(options.inject, name)

    if (process.env.NODE_ENV !== 'production') write ??= ignoreWrite(name, bindings.binder)
    if (get) computed[name] = { get, set: write }
    else methods[name] = method!
  }

  // These are copied again because `delete` makes an object slow to iterate, and Vue iterates over
  // them for each instance.
  options.computed = { ...computed }
  options.methods = { ...methods }

  const createData = options.data
  if (!createData) return
  options.data = function (this: never) {
    let data = createData.call(this, this) as Container
    for (const { name } of members) {
      if (data && name in data) {
        // The key is removed from a copy, because `data()` may return an object that unbound
        // instances share.
        const all = Object.getOwnPropertyDescriptors(data)
        delete all[name]
        if (isVue2) delete all.__ob__
        data = Object.defineProperties({}, all)
        onDataReplaced?.(data, name, this)
      }
    }
    return data
  }
}
