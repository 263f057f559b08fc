// Call these only behind `process.env.NODE_ENV !== 'production'`, so that they are shaken out.
import { warn } from './fail'
import type { Bindings, Host, Member, Method, Store } from './types'
import { hasNamespace } from './vuex-internals'

const warned = /* @__PURE__ */ new WeakMap<object, Set<string>>()

function warnOnceFor(subject: object, message: string): void {
  const messages = warned.get(subject) ?? new Set()
  if (!messages.has(message)) warn(message)
  warned.set(subject, messages.add(message))
}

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

export function logBindings(bindings: Bindings, members: Member[], host: Host): void {
  logGroup(
    bindings.binder,
    members.map(({ name, get, method }) => [name, get ? get.call(host, host) : method]),
  )
}

/** The listener of `asr-debug` on a tag with plain props. Compiled code calls it in production too. */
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

/** Keeps `mapGetters` from reporting an awaited getter. */
export function quietWhileUnregistered(get: Method): Method {
  if (get.name !== 'mappedGetter') return get
  const echo = new Proxy({}, { has: () => true, get: (_, type) => type })
  const type = get.call({ $store: { getters: echo } }) as string
  return function (this: Host) {
    return isAwaited(this.$store, type) ? undefined : get.call(this)
  }
}
