import { listMembers, replaceMembers, throughHost } from '../members'
import type { MergedOptions } from '../members'
import type { Container } from '../reactivity'
import type { Bindings, Member, Values } from '../types'
import { hotRevision, inspectMembers, warnWithoutOptionsApi } from './dev'
import { takeValues } from './host'
import { currentOwner } from './instance'
import type { Instance } from './instance'
import { createMark, markedProps } from './mark'
import type { Mark } from './mark'

interface Vm {
  $: Instance
}

/** A use site whose names are all members of the child. It returns props for the tag. */
export function bindMembers(bindings: Bindings): (values?: Values) => Container {
  const mark = membersMark(bindings, listMembers(bindings))
  return (values) => {
    if (process.env.NODE_ENV !== 'production') warnWithoutOptionsApi(bindings)
    return markedProps(mark, currentOwner(), values)
  }
}

/** Gives the instances that it marks `members`, in place of what has their names. */
export function membersMark(bindings: Bindings, members: Member[]): Mark {
  const variants = new WeakMap<object, MergedOptions>()

  function createVariant(merged: MergedOptions, hasHost: boolean): MergedOptions {
    const options = { ...merged }
    const own = hasHost ? throughHost(members, (vm: Vm) => vm.$.asrHost!.value) : members
    replaceMembers(options, own, bindings, forwardData)
    if (process.env.NODE_ENV !== 'production') inspectMembers(options, members, bindings)
    return options
  }

  const mark = createMark(bindings, (instance, merged) => {
    const host = takeValues(instance, mark)
    // An async wrapper hands its props, and so the mark, on to the child.
    if ('__asyncLoader' in merged) return merged
    const key = (process.env.NODE_ENV !== 'production' && hotRevision(merged)) || merged
    let options = variants.get(key)
    if (!options) variants.set(key, (options = createVariant(merged, !!host)))
    return options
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
