// The listeners for a template's `ON` bindings, which need nothing of the runtime, and for `asr-debug`.
import type { Span } from '../../diagnostics/source'
import { inOneLine, object } from '../../syntax/code'
import { isVapor } from '../../syntax/file'
import { isAttribute } from '../../syntax/template'
import type { TemplateSite } from '../analyze/types'
import { key } from '../literals'
import { allTargetsOf, isChanging, targetsOf } from '../model'
import type { Binding } from '../model'
import { StoreAccessCode } from './access'
import { inPlace } from './members'
import type { Output } from './output'
import { dotted } from './props'
import type { Attribute, Feeders } from './props'
import { binderText } from './sites'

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

/** With `all`, several calls give one promise, so that Vue hears of an action's failure. */
export function handlerOf(calls: string[], all?: string): string {
  if (calls.length === 1) return `(...$args) => ${calls[0]}`
  return `(...$args) => ${all ? `${all}([${calls.join(', ')}])` : `{ ${calls.join('; ')} }`}`
}

/** On Pinia, a mutation is an action too. */
export const mayBeAsync = (group: Binding[]): boolean =>
  allTargetsOf(group).some(({ kind, pinia }) => kind === 'actions' || pinia)

export function emitListener(
  output: Output,
  feeders: Feeders,
  site: TemplateSite,
  group: Binding[],
): Attribute {
  const [first] = group
  const name = listenerName(output, site, first.event + dotted(first), first.span)

  // Vapor has no `$store`.
  const isInline = ({ source }: Binding): boolean =>
    !isVapor(output.file) && targetsOf(source).every(({ pinia }) => !pinia)
  const access = new StoreAccessCode(output.names, inPlace(String))
  const callOf = (binding: Binding, payload: string = argumentsFor(binding)): string =>
    isInline(binding)
      ? inOneLine(access.send(binding.source, payload))
      : `${feeders.expressionFor(site, binding)}(${payload})`

  if (group.length > 1) {
    // A template can't reach `Promise`.
    const all = mayBeAsync(group)
      ? feeders.constant(
          'when all',
          `(results${output.names.annotation(() => 'unknown[]')}) => Promise.all(results)`,
        )
      : undefined
    return [
      name,
      handlerOf(
        group.map((each) => callOf(each)),
        all,
      ),
    ]
  }
  if (argumentsFor(first) === '$args[0]') return [name, callOf(first, '$event')]
  const isNamed = !isChanging(first.source)
  return [name, isNamed ? feeders.expressionFor(site, first) : handlerOf([callOf(first)])]
}

/** The listener with which `asr-debug` logs a tag whose bindings are all plain. */
export function emitLogger(output: Output, feeders: Feeders, site: TemplateSite): Attribute {
  const { names, dialect } = output
  const { tag, binders } = site
  const value = `${names.helper('logBound')}(${binderText(output, site)})`
  const log = feeders.constant(`log ${tag}`, value)
  const entries = binders.members.map(
    (binding) => `${key(binding.name)}: ${feeders.expressionFor(site, binding)}`,
  )
  const name = listenerName(output, site, dialect.mounted, binders.attributes[0].span)
  return [name, `${log}(${inOneLine(object(entries))})`]
}

/** An attribute can't stand twice, but a listener has two spellings. */
function listenerName(
  { file }: Output,
  { element }: TemplateSite,
  listener: string,
  span: Span,
): string {
  const taken = element.props.map((prop) => !isAttribute(prop) && prop.rawName)
  const name = [`@${listener}`, `v-on:${listener}`].find((each) => !taken.includes(each))
  if (!name) throw file.source.error('duplicate-name', span, `@${listener}`)
  return name
}
