import { camelize } from 'vue'
import type { VNode } from 'vue'
import { logBindings, warnNoModel, warnOnce, warnOverridden } from '../dev'
import type { Member } from '../members'
import type { Container } from '../reactivity'
import type { Bindings, Host } from '../types'

declare const __VUE_OPTIONS_API__: boolean | undefined

/** The names whose `update:` event the tag listens to itself, which needs no model. */
const handledWrites = /* @__PURE__ */ new WeakMap<Bindings, Set<string>>()

/** An identity that a hot reload of `child` ends: Vue deletes the keys that the new code lacks. */
export function hotRevision(child: { __hmrId?: string; __asrRevision?: object }): unknown {
  return child.__hmrId && (child.__asrRevision ??= {})
}

export function warnWithoutOptionsApi(bindings: Bindings): void {
  if (typeof __VUE_OPTIONS_API__ === 'boolean' && !__VUE_OPTIONS_API__) {
    warnOnce(bindings, '__VUE_OPTIONS_API__ is off, so only declared props can be bound.')
  }
}

/** Adds the checks that need the tag's own attributes, which Vue merges in later. */
export function inspectOnMount(
  props: Container,
  bindings: Bindings,
  members: Member[],
  fed: Member[],
  host: Host,
): void {
  const eventOf = (name: string): string => `onUpdate:${camelize(name)}`
  const handled = handledWrites.get(bindings) ?? new Set()
  handledWrites.set(bindings, handled)
  for (const { name, get, set } of fed) {
    if (get && !set)
      props[eventOf(name)] = () => void (handled.has(name) || warnNoModel(bindings.binder, name))
  }

  props.onVnodeBeforeMount = ({ props: merged }: VNode) => {
    for (const { name } of fed) {
      if (Array.isArray(merged?.[eventOf(name)])) handled.add(name)
      const overridden = Object.entries(merged ?? {}).some(
        ([key, value]) => camelize(key) === camelize(name) && !Object.is(value, props[name]),
      )
      if (overridden) warnOverridden(bindings, name)
    }
    if (bindings.debug) logBindings(bindings, members, host)
  }
}
