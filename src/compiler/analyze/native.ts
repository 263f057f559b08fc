// Validates binders on native elements, which may only listen to events or give a field its model.
import type { Source } from '../../diagnostics/source'
import type { VueVersion } from '../context'
import { targetsOf } from '../model'
import type { Binding } from '../model'
import type { Binders } from './types'

/** The facts about a native element that the checks need, in a template or in JSX. */
export interface NativeTag {
  tag: string
  /** The `type` attribute, if it is static. */
  type: string | undefined
  hasOwnModel: boolean
}

export const isField = (tag: string): boolean => /^(input|textarea|select)$/.test(tag)

const HAS_NO_EVENTS = /^(template|slot|keep-?alive|teleport|fragment)$/i

export function checkNativeTag(
  source: Source,
  native: NativeTag,
  { members, events, debug, attributes }: Binders,
  version: VueVersion,
): void {
  const { tag } = native
  const isModel = ({ source: from }: Binding): boolean =>
    isField(tag) && targetsOf(from).every(({ kind, isModel }) => isModel && kind !== 'pass')
  const wrong = attributes.find(({ bindings }) =>
    bindings.length ? bindings.some((each) => !each.event && !isModel(each)) : debug,
  )
  if (wrong || HAS_NO_EVENTS.test(tag))
    throw source.error('not-a-component', (wrong ?? attributes[0]).span, tag)

  const prefixed = events.find(({ event }) => /^on[A-Z]/.test(event!))
  if (prefixed) throw source.error('expected-event', prefixed.span)

  if (members.length) checkFieldModel(source, native, members, version)
}

function checkFieldModel(
  source: Source,
  native: NativeTag,
  [model, second]: Binding[],
  version: VueVersion,
): void {
  const { tag, type, hasOwnModel } = native
  if (model.isProp) throw source.error('misplaced-colon', model.span, 'a field has no props')
  const invalid = (reason: string): Error =>
    source.error('field-model', (second ?? model).span, tag, reason)
  if (second || hasOwnModel) throw invalid('it has one already')
  if (type === 'file') throw invalid('a file input is read-only. Bind an action with ON change')
  if (targetsOf(model.source).some(({ isDeep }) => isDeep))
    throw invalid('a field writes its whole value. Remove .deep')

  const ignored = model.modifiers?.find(({ text }) => !appliesTo(native, text, version))
  const what = tag === 'select' ? 'a select' : `a ${type}`
  if (ignored)
    throw source.error('misplaced-modifier', ignored, ignored.text, `Vue ignores it on ${what}`)
}

function appliesTo({ tag, type }: NativeTag, modifier: string, version: VueVersion): boolean {
  if (tag === 'select') return modifier === 'number'
  const isChoice = type === 'checkbox' || type === 'radio'
  return !isChoice || (modifier === 'number' && version < 3)
}

/** Throws for `.native` and `.lazy` where this version of Vue would ignore them. */
export function checkModifiers(
  source: Source,
  { bindings }: Binders,
  isComponent: boolean,
  version: VueVersion,
): void {
  for (const modifier of bindings.flatMap(({ modifiers = [] }) => modifiers)) {
    const { text } = modifier
    if (text === 'native' && (version === 3 || !isComponent))
      throw source.error('misplaced-modifier', modifier, text, "only Vue 2's components have it")
    if (text === 'lazy' && isComponent && version < 3)
      throw source.error('misplaced-modifier', modifier, text, 'Vue 2 ignores it on a component')
  }
}
