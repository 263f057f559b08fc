import { warnNoModel } from './dev'
import { isVue2 } from './vue'
import type { Container } from './reactivity'
import { remembered } from './remember'
import type { Accessors, Bindings, Host, Member, Members, Method } from './types'

export interface MergedOptions extends Omit<Members, 'created'> {
  data?: Method
  inject?: string[] | Container
}

export function listMembers({ computed = {}, methods = {} }: Members): Member[] {
  return [
    ...Object.entries(computed).map(([name, entry]) => {
      const { get, set } = typeof entry === 'function' ? ({ get: entry } as Accessors) : entry
      return { name, get, set }
    }),
    ...Object.entries(methods).map(([name, method]) => ({ name, method })),
  ]
}

/** The members for a component, which run with its host, and so see the site's values. */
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

/** `run` with `host` as its `this`. It is the same at each render, or the child would render too. */
export const boundTo = (run: Method, owner: object, host: Host): Method =>
  remembered([owner, run, ...Object.values(host)], () => run.bind(host))

/** What a child that takes a member as a prop is given. */
export const valueOf = ({ get, method }: Member, owner: object, host: Host): unknown =>
  get ? get.call(host, host) : boundTo(method!, owner, host)

/** The setter of a binding that is no model. */
export const ignoreWrite = (name: string, binder?: Bindings['binder']) => (): void => {
  if (process.env.NODE_ENV !== 'production') warnNoModel(binder, name)
}

function without(names: string[] | Container, name: string): string[] | Container {
  if (Array.isArray(names)) return names.filter((other) => other !== name)
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  const { [name]: _, ...others } = names
  return others
}

/**
 * Puts `members` in place of whatever has their names. `options` are a copy of the merged
 * ones, so this reaches mixins and never the child's own definition.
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
    options.inject &&= without(options.inject, name)

    if (process.env.NODE_ENV !== 'production') write ??= ignoreWrite(name, bindings.binder)
    if (get) computed[name] = { get, set: write }
    else methods[name] = method!
  }

  // Copied again: after `delete` an object is slow to walk, and Vue walks these for each instance.
  options.computed = { ...computed }
  options.methods = { ...methods }

  const createData = options.data
  if (!createData) return
  options.data = function (this: never) {
    let data = createData.call(this, this) as Container
    for (const { name } of members) {
      if (data && name in data) {
        // A copy, as `data()` may return an object that unbound instances share.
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
