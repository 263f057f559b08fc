import { camelize } from 'vue'
import { replaceMembers, throughHost } from '../members'
import type { MergedOptions } from '../members'
import { hasOwn } from '../reactivity'
import type { Container } from '../reactivity'
import { once } from '../remember'
import type { Bindings, Member, Values } from '../types'
import { hotRevision, inspectGlobalProps, inspectMembers } from './dev'
import { feed } from './feed'
import { hostOf, takeValues, withValues } from './host'
import type { Vue3Options, Vue3Instance } from './instance'
import { claim, createMark, markedProps } from './mark'
import type { Mark } from './mark'
import { declaresProp } from './props'

interface Vm {
  $: Vue3Instance
}

/** What a site adds to the tag's own props, for a child that it has settled on. */
export type SiteProps = (owner: Vue3Instance, values?: Values) => Container

/** For names that the child's own file has no prop of. A global mixin may still declare one. */
export function asMembers(bindings: Bindings, members: Member[], hasValues: boolean): SiteProps {
  // In a `<script setup>`, `this.$store` misses the mock of Test Utils, which a host finds.
  const mark = membersMark(bindings, members, hasValues || process.env.NODE_ENV !== 'production')
  const fedByApp = new WeakMap<object, Member[]>()

  return (owner, values) => {
    const props = withValues(markedProps(mark, owner), values)
    const app = owner.appContext
    if (!app.mixins.length) return props
    const fed = once(fedByApp, app, () =>
      members.filter(({ name }) => declaresProp(app as Vue3Options, name)),
    )
    feed(props, fed, owner, values)
    if (process.env.NODE_ENV !== 'production')
      inspectGlobalProps(props, bindings, fed, owner, values)
    return props
  }
}

/** Gives the instances that it marks `members`, in place of what has their names. */
function membersMark(bindings: Bindings, members: Member[], needsHost: boolean): Mark {
  const variants = new WeakMap<object, MergedOptions>()

  function createVariant(merged: MergedOptions, { props }: Vue3Instance): MergedOptions {
    const options = { ...merged }
    const rest = members.filter(({ name }) => !hasOwn(props, camelize(name)))
    replaceMembers(options, needsHost ? throughHost(rest, hostOf) : rest, bindings, forwardData)
    if (process.env.NODE_ENV !== 'production') inspectMembers(options, members, bindings)
    return options
  }

  const mark = createMark(bindings, (instance, merged) => {
    if (claim(instance, mark) && needsHost) takeValues(instance)
    // An async wrapper hands its props, and so the mark, on to the child.
    if ('__asyncLoader' in merged) return merged
    const key = (process.env.NODE_ENV !== 'production' && hotRevision(merged)) || merged
    return once(variants, key, () => createVariant(merged, instance))
  })
  return mark
}

// Compiled templates read a data key as `$data.name`, so the binding has to answer there too.
function forwardData(data: Container, name: string, { $: { ctx } }: Vm): void {
  Object.defineProperty(data, name, {
    configurable: true,
    get: () => ctx[name],
    set: (value) => (ctx[name] = value),
  })
}
