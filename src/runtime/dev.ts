// Development warnings and logs for both versions of Vue. Call these only behind
// `process.env.NODE_ENV !== 'production'`, so that production bundles drop them.
import { warn } from './fail'
import type { Bindings, Host, Member, Method, Store } from './types'
import { hasNamespace } from './vuex-internals'

const warned = /* @__PURE__ */ new WeakMap<object, Set<string>>()

function warnOnceFor(subject: object, message: string): void {
  const messages = warned.get(subject) ?? new Set()
  if (!messages.has(message)) warn(message)
  warned.set(subject, messages.add(message))
}

/** Warns once for each use site and message, and quotes the site's tag. */
export function warnOnce(bindings: Bindings, cause: string): void {
  warnOnceFor(bindings, `${bindings.binder || 'A binder'}: ${cause}`)
}

export function warnNoMember(owner: object, name: string): void {
  warnOnceFor(owner, `asr-pass="${name}": the component with the tag has no "${name}".`)
}

export function warnReadOnly(name: string, reason: string): void {
  warn(`asr-pass="${name}": the write was ignored, as "${name}" ${reason}.`)
}

export function warnNoModel(binder: Bindings['binder'], name: string): void {
  const message = `"${name}" is no model, so the write was ignored. Bind it with IS v-model.`
  warn(binder ? `${binder}: ${message}` : message)
}

export function warnGone(path: unknown[]): void {
  warn(`A write to a deep model was ignored: what was at "${path.join('.')}" has left the store.`)
}

export function warnNoComponent(bindings: Bindings, name: string): void {
  warnOnce(bindings, `"${name}" is no component here, so nothing was bound.`)
}

export function warnOverridden(bindings: Bindings, name: string): void {
  warnOnce(bindings, `the tag sets the prop "${name}" too. Remove one of the two.`)
}

/** Warns of each bound name that the child's `setup` also returns, as Vue would prefer that one. */
export function warnAboutSetup(bindings: Bindings, members: Member[], setupState?: object): void {
  for (const { name } of members) {
    if (setupState && Object.keys(setupState).includes(name)) {
      warnOnce(
        bindings,
        `the child's setup declares "${name}" itself, so it can't be replaced. ` +
          `Declare it there with defineProps or defineModel.`,
      )
    }
  }
}

function logGroup(binder: Bindings['binder'], entries: [name: string, value: unknown][]): void {
  console.group(`[vuex-asr] ${binder}`)
  for (const entry of entries) console.log(...entry)
  console.groupEnd()
}

/** Logs a tag's bound names and their values, for `asr-debug`. */
export function logBindings(bindings: Bindings, members: Member[], host: Host): void {
  logGroup(
    bindings.binder,
    members.map(({ name, get, method }) => [name, get ? get.call(host, host) : method]),
  )
}

/**
 * Creates the listener that logs for `asr-debug` on a tag whose bindings are all plain props.
 * Compiled code calls this in production too, so it has its own guard.
 */
export const logBound =
  (binder: Bindings['binder']) =>
  (values: object): void => {
    if (process.env.NODE_ENV !== 'production') logGroup(binder, Object.entries(values))
  }

/** Whether `type` is a getter of a module that is yet to be registered. */
function isAwaited(store: Store, type: string): boolean {
  const namespace = type.slice(0, type.lastIndexOf('/') + 1)
  return !!namespace && !(type in store.getters) && !hasNamespace(store, namespace)
}

export function warnUnlessGetter(store: Store, type: string): void {
  if (!(type in store.getters) && !isAwaited(store, type)) {
    warn(`A binder reads the getter "${type}", which the store doesn't have.`)
  }
}

/**
 * Wraps a computed property from `mapGetters`, so that Vuex logs no "unknown getter" error while
 * the getter's module is yet to be registered. Other functions are returned as they are.
 */
export function quietWhileUnregistered(get: Method): Method {
  if (get.name !== 'mappedGetter') return get
  // Finds the getter's full name by running `get` on a fake store whose getters return their names.
  const echo = new Proxy({}, { has: () => true, get: (_, type) => type })
  const type = get.call({ $store: { getters: echo } }) as string
  return function (this: Host) {
    return isAwaited(this.$store, type) ? undefined : get.call(this)
  }
}
