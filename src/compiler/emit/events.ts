// The listeners for a template's `ON` bindings. They need nothing of the runtime.
import { inOneLine } from '../../syntax/code'
import { isVapor } from '../../syntax/file'
import { isAttribute } from '../../syntax/template'
import type { TemplateSite } from '../analyze/types'
import { isChanging, targetsOf } from '../model'
import type { Binding } from '../model'
import { Access } from './access'
import { inPlace } from './members'
import type { Output } from './output'
import { dotted } from './props'
import type { Attribute, Feeders } from './props'

/** The bindings that one listener calls: those with the same event and modifiers. */
export function groupByListener(events: Binding[]): Binding[][] {
  const listenerOf = (binding: Binding): string => binding.event + dotted(binding)
  return [...new Set(events.map(listenerOf))].map((listener) =>
    events.filter((binding) => listenerOf(binding) === listener),
  )
}

/** Vuex takes one payload, and would read an event's second argument as options. */
export const argumentsFor = ({ source }: Binding): string =>
  targetsOf(source).some(({ pinia }) => pinia) ? '...$args' : '$args[0]'

export const handlerOf = (calls: string[]): string =>
  `(...$args) => ${calls.length > 1 ? `{ ${calls.join('; ')} }` : calls[0]}`

export function emitListener(
  output: Output,
  feeders: Feeders,
  site: TemplateSite,
  group: Binding[],
): Attribute {
  const [first] = group
  const listener = first.event + dotted(first)
  // An attribute can't stand twice, but a listener has two spellings.
  const taken = site.element.props.map((prop) => !isAttribute(prop) && prop.rawName)
  const name = [`@${listener}`, `v-on:${listener}`].find((each) => !taken.includes(each))
  if (!name) throw output.file.source.error('duplicate-name', first.span, `@${listener}`)

  // Vapor has no `$store`.
  const isInline = ({ source }: Binding): boolean =>
    !isVapor(output.file) && targetsOf(source).every(({ pinia }) => !pinia)
  const access = new Access(output.names, inPlace(String))
  const callOf = (binding: Binding, payload: string = argumentsFor(binding)): string =>
    isInline(binding)
      ? inOneLine(access.send(binding.source, payload))
      : `${feeders.expressionFor(site, binding)}(${payload})`

  if (group.length > 1) return [name, handlerOf(group.map((each) => callOf(each)))]
  if (argumentsFor(first) === '$args[0]') return [name, callOf(first, '$event')]
  const isNamed = !isChanging(first.source)
  return [name, isNamed ? feeders.expressionFor(site, first) : handlerOf([callOf(first)])]
}
