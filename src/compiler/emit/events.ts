// Generates a template's listeners: for `ON` bindings, which need no runtime, and for `asr-debug`.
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
import { modifierSuffix } from './props'
import type { Attribute, ParentMembers } from './props'
import { binderText } from './sites'

/** Groups the bindings that have the same event and modifiers, because they share one listener. */
export function groupByListener(events: Binding[]): Binding[][] {
  const listenerOf = (binding: Binding): string => binding.event + modifierSuffix(binding)
  return [...new Set(events.map(listenerOf))].map((listener) =>
    events.filter((binding) => listenerOf(binding) === listener),
  )
}

/**
 * Returns the arguments that a listener passes on. Pinia gets all. Vuex gets only the first,
 * because it would take a second one for options.
 */
export const argumentsFor = ({ source }: Binding): string =>
  targetsOf(source).some(({ pinia }) => pinia) ? '...$args' : '$args[0]'

/**
 * Prints a listener that makes `calls`. `all` names a function like `Promise.all`. With it, the
 * listener returns one promise for all the calls, so that Vue sees a rejected action.
 */
export function handlerOf(calls: string[], all?: string): string {
  if (calls.length === 1) return `(...$args) => ${calls[0]}`
  return `(...$args) => ${all ? `${all}([${calls.join(', ')}])` : `{ ${calls.join('; ')} }`}`
}

/** Whether a call may return a promise. On Pinia, a name bound as a mutation is an action too. */
export const mayBeAsync = (group: Binding[]): boolean =>
  allTargetsOf(group).some(({ kind, pinia }) => kind === 'actions' || pinia)

export function emitListener(
  output: Output,
  parentMembers: ParentMembers,
  site: TemplateSite,
  group: Binding[],
): Attribute {
  const [first] = group
  const name = listenerName(output, site, first.event + modifierSuffix(first), first.span)

  // A Vuex call is written into the template as `$store.dispatch(…)`, except in Vapor, which has no
  // `$store`.
  const isInline = ({ source }: Binding): boolean =>
    !isVapor(output.file) && targetsOf(source).every(({ pinia }) => !pinia)
  const access = new StoreAccessCode(output.names, inPlace(String))
  const callOf = (binding: Binding, payload: string = argumentsFor(binding)): string =>
    isInline(binding)
      ? inOneLine(access.send(binding.source, payload))
      : `${parentMembers.expressionFor(site, binding)}(${payload})`

  if (group.length > 1) {
    // Templates have no access to the global `Promise`, so the script declares a function for it.
    const all = mayBeAsync(group)
      ? parentMembers.constant(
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
  return [name, isNamed ? parentMembers.expressionFor(site, first) : handlerOf([callOf(first)])]
}

/** Returns the listener that logs for `asr-debug`, on a tag whose bindings are all plain props. */
export function emitLogger(
  output: Output,
  parentMembers: ParentMembers,
  site: TemplateSite,
): Attribute {
  const { names, dialect } = output
  const { tag, binders } = site
  const value = `${names.helper('logBound')}(${binderText(output, site)})`
  const log = parentMembers.constant(`log ${tag}`, value)
  const entries = binders.members.map(
    (binding) => `${key(binding.name)}: ${parentMembers.expressionFor(site, binding)}`,
  )
  const name = listenerName(output, site, dialect.mounted, binders.attributes[0].span)
  return [name, `${log}(${inOneLine(object(entries))})`]
}

/**
 * Returns `@event`, or `v-on:event` if the tag has that already. An attribute can't appear twice.
 */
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
