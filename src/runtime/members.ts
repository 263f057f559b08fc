import { isAwaited, quietWhileUnregistered, warn, warnNoModel } from './dev'
import { isVue2 } from './reactivity'
import type { Container } from './reactivity'
import type { Accessors, Bindings, Host, Members, Method, Store } from './types'
import { trackerOf } from './vuex-internals'

/** One bound name: a computed property (`get`, and `set` for a model) or a `method`. */
export interface Member extends Partial<Accessors> {
  name: string
  method?: Method
}

export interface MergedOptions extends Members {
  data?: Method
}

function followingModules(read: Method): Method {
  if (process.env.NODE_ENV !== 'production') read = quietWhileUnregistered(read)
  return function (this: Host) {
    const value = read.call(this)
    // A missing getter is nothing that Vue can track, and its module may come later.
    if (value === undefined && this.$store) void trackerOf(this.$store).revision.value
    return value
  }
}

export function listMembers({ computed = {}, methods = {} }: Members): Member[] {
  return [
    ...Object.entries(computed).map(([name, entry]) => {
      const { get = entry as Method, set } = entry as Partial<Accessors>
      return { name, get: followingModules(get), set }
    }),
    ...Object.entries(methods).map(([name, method]) => ({ name, method })),
  ]
}

/** Reads a getter whose name changes. */
export function readGetter(store: Store, type: string): unknown {
  if (
    process.env.NODE_ENV !== 'production' &&
    !(type in store.getters) &&
    !isAwaited(store, type)
  ) {
    warn(`A binder reads the getter "${type}", which the store doesn't have.`)
  }
  return store.getters[type]
}

/** The setter of a binding that is no model. */
export const ignoreWrite = (name: string, binder?: Bindings['binder']) => (): void => {
  if (process.env.NODE_ENV !== 'production') warnNoModel(binder, name)
}

/**
 * Puts `members` in place of whatever has their names. `options` are the merged ones of a derived
 * definition, so this reaches mixins and never the child's own definition.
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

/** Keeps a use site's values out of `v-bind="$props"`, and so out of the DOM. */
export function hideProps(props: object, names: string[]): void {
  for (const name of names) Object.defineProperty(props, name, { enumerable: false })
}
