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

/** Returns the props that a use site adds to its tag, once the child is known. */
export type SiteProps = (owner: Vue3Instance, values?: Values) => Container

/**
 * Binds the names that the child doesn't declare as props, by adding them as members. A name that a
 * global mixin declares as a prop is passed as that prop instead.
 */
export function asMembers(bindings: Bindings, members: Member[], hasValues: boolean): SiteProps {
  // Development always uses a host, because in a `<script setup>` component `this.$store` misses
  // the mock from Test Utils, which the host finds.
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

/** Creates a mark that gives its instances `members`, replacing anything of the same name. */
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
    // An async wrapper needs no members. It passes its props, and so the mark, on to the child.
    if ('__asyncLoader' in merged) return merged
    const key = (process.env.NODE_ENV !== 'production' && hotRevision(merged)) || merged
    return once(variants, key, () => createVariant(merged, instance))
  })
  return mark
}

// Compiled templates read a data key as `$data.name`, so a binding that replaces one must be
// reachable there too.
function forwardData(data: Container, name: string, { $: { ctx } }: Vm): void {
  Object.defineProperty(data, name, {
    configurable: true,
    get: () => ctx[name],
    set: (value) => (ctx[name] = value),
  })
}
