import { camelize } from 'vue'
import { listMembers, replaceMembers } from '../members'
import type { MergedOptions } from '../members'
import { hasOwn } from '../reactivity'
import type { Container } from '../reactivity'
import { once } from '../remember'
import type { Bindings, Member, Values } from '../types'
import { hotRevision, inspectGlobalProps, inspectMembers, warnWithoutOptionsApi } from './dev'
import { feed } from './feed'
import type { Binder } from './feed'
import { hosting } from './host'
import type { Hosting } from './host'
import { currentOwner } from './instance'
import type { Definition, Instance } from './instance'
import { claim, createMark, markedProps } from './mark'
import type { Mark } from './mark'
import { declaresProp } from './props'

interface Vm {
  $: Instance
}

/** What a site adds to the tag's own props, for a child that it has settled on. */
export type SiteProps = (owner: Instance, values?: Values) => Container

type Site = (values?: Values) => Container

/** A use site whose names are all members of the child. It returns props for the tag. */
export function bindMembers(bindings: Bindings, given?: Hosting): Site {
  const propsOf = asMembers(bindings, listMembers(bindings), given)
  return (values) => {
    if (process.env.NODE_ENV !== 'production') warnWithoutOptionsApi(bindings)
    return propsOf(currentOwner(), values)
  }
}

/** The same for a tag that hands values to its bindings: changing paths, and `asr-pass`. */
export const bindChangingMembers = (bindings: Bindings): Site => bindMembers(bindings, hosting)

/** For names that the child's own file has no prop of. A global mixin may still declare one. */
export function asMembers(bindings: Bindings, members: Member[], given?: Hosting): SiteProps {
  // In a `<script setup>`, `this.$store` misses the mock of Test Utils, which a host finds.
  const mark = membersMark(
    bindings,
    members,
    process.env.NODE_ENV !== 'production' ? hosting : given,
  )
  const fedByApp = new WeakMap<object, Member[]>()

  return (owner, values) => {
    const props = markedProps(mark, owner)
    given?.withValues(props, values)
    const app = owner.appContext
    if (!app.mixins.length) return props
    const fed = once(fedByApp, app, () =>
      members.filter(({ name }) => declaresProp(app as Definition, name)),
    )
    feed(props, fed, owner, values, given?.bind ?? boundOnce)
    if (process.env.NODE_ENV !== 'production')
      inspectGlobalProps(props, bindings, fed, owner, values)
    return props
  }
}

const boundOnce: Binder = (run, owner, host) =>
  once((owner.asrBound ??= new WeakMap()), run, () => run.bind(host))

/** Gives the instances that it marks `members`, in place of what has their names. */
function membersMark(bindings: Bindings, members: Member[], hosts?: Hosting): Mark {
  const variants = new WeakMap<object, MergedOptions>()

  function createVariant(merged: MergedOptions, { props }: Instance): MergedOptions {
    const options = { ...merged }
    const rest = members.filter(({ name }) => !hasOwn(props, camelize(name)))
    replaceMembers(options, hosts?.adapt(rest) ?? rest, bindings, forwardData)
    if (process.env.NODE_ENV !== 'production') inspectMembers(options, members, bindings)
    return options
  }

  const mark = createMark(bindings, (instance, merged) => {
    if (claim(instance, mark)) hosts?.setUp(instance)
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
