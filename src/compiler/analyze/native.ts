// What a binder may do on an element: listen to an event, and be the model of a field.
import type { Source } from '../../diagnostics/source'
import type { VueVersion } from '../context'
import { targetsOf } from '../model'
import type { Binding } from '../model'
import type { Binders } from './types'

/** What the checks need of a tag, in a template or in JSX. */
export interface NativeTag {
  tag: string
  /** Its `type`, if that is written out. */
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
  const { tag, type, hasOwnModel } = native
  const isModel = ({ source: from }: Binding): boolean =>
    isField(tag) && targetsOf(from).every(({ kind, isModel }) => isModel && kind !== 'pass')
  const wrong = attributes.find(({ bindings }) =>
    bindings.length ? bindings.some((each) => !each.event && !isModel(each)) : debug,
  )
  if (wrong || HAS_NO_EVENTS.test(tag))
    throw source.error('not-a-component', (wrong ?? attributes[0]).span, tag)

  const prefixed = events.find(({ event }) => /^on[A-Z]/.test(event!))
  if (prefixed) throw source.error('expected-event', prefixed.span)

  const [model, second] = members
  if (!model) return
  if (model.isProp) throw source.error('misplaced-colon', model.span, 'a field has no props')
  const reason =
    second || hasOwnModel
      ? 'it has one already'
      : type === 'file'
        ? 'a file input is read-only. Bind an action with ON change'
        : targetsOf(model.source).some(({ isDeep }) => isDeep) &&
          'a field writes its whole value. Remove .deep'
  if (reason) throw source.error('field-model', (second ?? model).span, tag, reason)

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

/** The modifiers that only one version of Vue has a meaning for. */
export function checkModifiers(
  source: Source,
  { bindings }: Binders,
  isComponent: boolean,
  version: VueVersion,
): void {
  for (const modifier of bindings.flatMap(({ modifiers = [] }) => modifiers)) {
    const { text } = modifier
    const reason =
      text === 'native' && (version === 3 || !isComponent)
        ? "only Vue 2's components have it"
        : text === 'lazy' && isComponent && version < 3 && 'Vue 2 ignores it on a component'
    if (reason) throw source.error('misplaced-modifier', modifier, text, reason)
  }
}
